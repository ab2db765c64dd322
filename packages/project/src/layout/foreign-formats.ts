import { basename } from 'node:path';

export interface ForeignFormat {
  /** With its article: "an XLIFF file". */
  name: string;
  suggestion: string;
  /** Files like this have other uses too, so one is mentioned only where there is no catalogue. */
  isCommon?: boolean;
}

const EXPORT = 'export its messages as JSON, YAML or PO, then run mf2 convert';

const FOREIGN_FORMATS: [name: RegExp, format: ForeignFormat][] = [
  [
    /\.(xlf|xliff)$/i,
    {
      name: 'an XLIFF file',
      suggestion: `if mf2 export made it, read it with mf2 import; if not, ${EXPORT}`,
    },
  ],
  [
    /\.ftl$/i,
    { name: 'a Fluent file', suggestion: 'rewrite its messages as MF2, in a JSON or YAML file' },
  ],
  [/^(strings|plurals)\.xml$/i, { name: 'an Android resource file', suggestion: EXPORT }],
  [/\.xcstrings$/i, { name: 'an Xcode string catalog', suggestion: EXPORT }],
  [/\.strings(dict)?$/i, { name: 'an Apple strings file', suggestion: EXPORT }],
  [/\.res[xw]$/i, { name: 'a .NET resource file', suggestion: EXPORT }],
  [/\.properties$/i, { name: 'a Java properties file', suggestion: EXPORT }],
  [/\.(xmb|xtb)$/i, { name: 'an XML message bundle', suggestion: EXPORT }],
  [
    /\.mo$/i,
    { name: 'a compiled gettext file', suggestion: 'use its .po file instead', isCommon: true },
  ],
  [
    /\.pot$/i,
    {
      name: 'a gettext template',
      suggestion: 'copy it to a .po file named for the source locale, such as en.po',
      isCommon: true,
    },
  ],
  [/\.(csv|tsv|xlsx)$/i, { name: 'a spreadsheet', suggestion: EXPORT, isCommon: true }],
  [/\.toml$/i, { name: 'a TOML file', suggestion: EXPORT, isCommon: true }],
  [/\.json5$/i, { name: 'a JSON5 file', suggestion: EXPORT, isCommon: true }],
  [/\.xml$/i, { name: 'an XML file', suggestion: EXPORT, isCommon: true }],
  [
    /^[a-z]{2}([-_][A-Za-z]+)?\.([cm]?[jt]s|php)$/,
    { name: 'source code', suggestion: EXPORT, isCommon: true },
  ],
];

/** The format of a file that holds messages but that no catalogue can use. */
export const foreignFormatOf = (path: string): ForeignFormat | undefined =>
  FOREIGN_FORMATS.find(([name]) => name.test(basename(path)))?.[1];
