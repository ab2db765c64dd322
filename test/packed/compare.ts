import { MessageFormat, parseMessage } from 'mf2kit';
import * as compiled from 'mf2kit/compiled';
import { intlExtras } from 'mf2kit/intl';
import * as packed from 'mf2kit/packed';
import { Packs } from '../../packages/compiler/src/pack/packs.js';

const functions = { ...compiled, ...intlExtras };
export const formatters = {
  ...packed,
  runtime: packed.runtime(compiled.defineMessage, compiled.formatToParts, functions),
};

const packs = new Packs(new Set());

/** A locale of these sources by id, through JSON as it is stored. */
export const pack = (locale, sources) =>
  JSON.parse(
    JSON.stringify(
      packs.of(
        locale,
        Object.entries(sources).map(([id, source]) => ({
          id,
          locale,
          model: parseMessage(source),
        })),
      ),
    ),
  );

export const reasonOf = (source) => packs.single(parseMessage(source)).reason;

function outcome(format, toParts) {
  const errors = [];
  const partsErrors = [];
  const into =
    (list) =>
    ({ type, source }) =>
      list.push(`${type} ${source}`);
  return { text: format(into(errors)), errors, parts: toParts(into(partsErrors)), partsErrors };
}

/** Gives a function from values and options to what the packed message gives, and what `MessageFormat` does. */
export function bothWays(locale, source) {
  const t = packed.createTranslator(pack(locale, { id: source }), formatters);
  return (values, options = {}) => {
    const message = new MessageFormat(locale, source, { ...options, functions: intlExtras });
    const withId = (onError) => ({
      ...options,
      onError: (error) => onError(error.id === 'id' ? error : { type: `no id on ${error.type}` }),
    });
    return [
      outcome(
        (onError) => t('id', values, withId(onError)),
        (onError) => packed.formatToParts(t, 'id', values, withId(onError)),
      ),
      outcome(
        (onError) => message.format(values, onError),
        (onError) => message.formatToParts(values, onError),
      ),
    ];
  };
}
