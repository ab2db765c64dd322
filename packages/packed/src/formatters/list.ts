import type { Call, Formatter, Result } from '../call.js';
import { intl } from '../intl.js';
import type { Part, ValuePart } from '../part-types.js';
import { isObject, unwrap } from '../values.js';
import { bare } from './bare.js';
import { number } from './number.js';
import { piecesOf } from './pieces.js';

interface ListSettings {
  options?: Intl.ListFormatOptions;
  select?: 'cardinal';
}

/** Takes the place of an object with no text while `Intl` joins the list. */
const STAND_IN = '\ufffc\uffff';

/** `:intl:list`. An item reads as it would in a placeholder with no function. */
export const list: Formatter = (scope, { options, select }: ListSettings) => {
  const readItem = bare(scope);
  const count = select && number(scope, { select });

  return (operand, call) => {
    const given = unwrap(operand);
    if (!Array.isArray(given) && Object(given)[Symbol.toStringTag] !== 'Set') return undefined;
    // An object that has a text shows as that, in parts too.
    const forText: Call = { ...call, options: { ...call.options, keepsValue: undefined } };
    const items: Result[] = [];
    for (const each of given as Iterable<unknown>) {
      const item = readItem(each, forText);
      if (!item || (item.text === undefined && !isObject(item.value))) return undefined;
      items.push(item);
    }
    const joiner = intl('ListFormat', scope.locale, options);
    const texts = items.map(({ text }) => text ?? STAND_IN);
    const objects = items.filter(({ text }) => text === undefined);
    return {
      value: given,
      text: objects.length ? undefined : joiner.format(texts),
      key: items.length,
      category: count && (count(items.length, call) as Result).category,
      pieces:
        call.options.render && piecesOf(call, toParts(call, joiner.formatToParts(texts), objects)),
    };
  };
};

/** The list is split around each object, which is then a part as it is in a placeholder of its own. */
function toParts(call: Call, pieces: { type: string; value: string }[], objects: Result[]): Part[] {
  const part = (): ValuePart => ({ type: 'list', locale: call.scope.locale, parts: [] });
  const parts: ValuePart[] = pieces.length ? [] : [part()];
  let used = 0;
  for (const piece of pieces) {
    if (piece.value === STAND_IN && objects[used]) {
      parts.push({ type: 'unknown', value: objects[used++]!.value });
    } else {
      if (!parts[parts.length - 1]?.parts) parts.push(part());
      parts[parts.length - 1]!.parts!.push(piece);
    }
  }
  if (call.options.bidiIsolation === 'none') return parts;
  return [
    { type: 'bidiIsolation', value: '\u2068' },
    ...parts,
    { type: 'bidiIsolation', value: '\u2069' },
  ];
}
