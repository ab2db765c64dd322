// The module that an app gets for `react-intl`: the drop-in, told about the app's catalogue.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { MessageError } from '@mf2kit/model';
import type { Imports, Scope } from '../generate/imports.js';
import { jsonExpression, quote } from '../generate/literal.js';
import { HEADER } from '../generate/locale-module.js';

/** The file of each module that the app imports, by its specifier. */
export const STAND_INS = {
  'react-intl': 'react-intl.mjs',
  'react-intl/server': 'react-intl.server.mjs',
} as const;

export type StandIn = keyof typeof STAND_INS;

const SERVER_NAMES = ['createIntlCache', 'defineMessage', 'defineMessages'];

/** Next.js refuses `export *` in a client module. A test holds this list to the drop-in's exports. */
const CLIENT_NAMES = `
  FormattedDate FormattedDateParts FormattedDateTimeRange FormattedDisplayName FormattedDuration
  FormattedDurationParts FormattedList FormattedListParts FormattedMessage FormattedNumber
  FormattedNumberParts FormattedPlural FormattedRelativeTime FormattedTime FormattedTimeParts
  IntlContext InvalidConfigError MessageFormatError MissingDataError MissingTranslationError
  RawIntlProvider ReactIntlError ReactIntlErrorCode UnsupportedFormatterError injectIntl useIntl`
  .trim()
  .split(/\s+/);

/** Which package gives the drop-in to the app in this folder. */
export function installedDropIn(folder: string): Scope {
  const { resolve } = createRequire(join(folder, 'index.js'));
  for (const scope of ['mf2kit', '@mf2kit'] as const) {
    try {
      if (resolve(`${scope}/react-intl`)) return scope;
    } catch {
      // The other package may be there.
    }
  }
  throw new MessageError('bad-config', `The drop-in for react-intl is not installed in ${folder}`, {
    suggestion: 'run npm install mf2kit',
  });
}

interface Contents {
  scope: Scope;
  source: ReadonlyMap<string, string>;
  /** An expression, and what it imports. */
  formatters: string | undefined;
  imports: Imports;
  mf1: boolean | undefined;
}

export function standInModule(
  kind: StandIn,
  { scope, source, formatters, imports, mf1 }: Contents,
): string {
  const from = `${scope}/${kind}`;
  const use = (name: string, module = from): string => imports.use({ from: module, name });
  const fields = [
    `source: ${jsonExpression(Object.fromEntries(source))}`,
    formatters && `formatters: ${formatters}`,
    mf1 && `formatMF1: ${use('formatMF1', `${scope}/react-intl/mf1`)}`,
  ];
  const isClient = kind === 'react-intl';
  const body = [
    `export { ${[...SERVER_NAMES, ...(isClient ? CLIENT_NAMES : [])].join(', ')} } from ${quote(from)};`,
    `const mf2 = { ${fields.filter(Boolean).join(', ')} };`,
    `export const createIntl = (config, cache) => ${use('createIntl')}({ ...config, mf2 }, cache);`,
  ];
  if (isClient)
    body.push(
      `export const IntlProvider = (props) => ${use('createElement', 'react')}(${use('IntlProvider')}, { ...props, mf2 });`,
    );
  return [HEADER, ...(isClient ? ["'use client';"] : []), ...imports.lines(), ...body, ''].join(
    '\n',
  );
}
