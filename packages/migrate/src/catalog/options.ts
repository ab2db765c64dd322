import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { MF1Formats, MF1Options } from '../mf1/options.js';

/** Paths are relative to `cwd`. Most options are the flags of `mf2 convert`. */
export interface ConvertCatalogOptions {
  /** What the messages are written in. */
  from: 'mf1' | 'draft' | 'i18next' | 'gettext';
  /** The folder or file to write. With neither this nor `inPlace`, nothing is written. */
  out?: string;
  inPlace?: boolean;
  /** Format each message both ways, and report any difference. */
  verify?: boolean;
  /** By default `formatjs`, or `lingui` for a PO file whose header names Lingui. */
  dialect?: MF1Options['dialect'];
  /** The app's own styles, or the path of a JSON file that has them. */
  formats?: MF1Formats | string;
  /** Leave tags as plain text. */
  ignoreTag?: boolean;
  /** Write `{$name}` without `:string`. A number or a date is then formatted for the locale. */
  bareValues?: boolean;
  /** The values that the app gives as i18next's `context`. By default, they are inferred from the keys. */
  contexts?: readonly string[];
  cwd?: string;
  /** The configuration file, or `false` for none. By default, the nearest `mf2.config.json`. */
  config?: string | false;
  sourceLocale?: string;
  /** Paths or packages that export functions, with which to verify. */
  plugins?: readonly string[];
  /** Called after each message. */
  onProgress?(done: number, total: number): void;
}

const SYNTAXES = ['mf1', 'draft', 'i18next', 'gettext'];
const DIALECTS = ['formatjs', 'icu', 'lingui'];

/** Each option that only some syntaxes have, with its flag. */
const SYNTAX_OPTIONS: [option: keyof ConvertCatalogOptions, flag: string, syntaxes: string[]][] = [
  ['dialect', '--dialect', ['mf1']],
  ['formats', '--formats', ['mf1']],
  ['ignoreTag', '--ignore-tag', ['mf1', 'i18next']],
  ['bareValues', '--bare-values', ['mf1', 'i18next', 'gettext']],
  ['contexts', '--context', ['i18next']],
];

/** An error in the options. */
export const usageError = (reason: string, suggestion?: string): MessageError =>
  new MessageError('bad-config', reason, { suggestion });

export function checkOptions(options: ConvertCatalogOptions): void {
  const { from, dialect, out, inPlace } = options;
  if (!SYNTAXES.includes(from))
    throw usageError(`"from" is ${show(from)}, not one of ${SYNTAXES.join(', ')}`);
  if (dialect !== undefined && !DIALECTS.includes(dialect))
    throw usageError(`"dialect" is ${show(dialect)}, not one of ${DIALECTS.join(', ')}`);
  if (out !== undefined && inPlace) throw usageError('"out" cannot be used with "inPlace"');
  for (const [option, flag, syntaxes] of SYNTAX_OPTIONS) {
    if (options[option] && !syntaxes.includes(from))
      throw usageError(`${flag} is only for --from ${syntaxes.join(' or ')}`);
  }
}
