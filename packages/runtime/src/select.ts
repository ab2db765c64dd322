import { MessageResolutionError, type MessageError, type SelectMessage } from '@mf2kit/model';
import { nfc, show } from '@mf2kit/model/internal';
import { exposed, Failure, report, toFunctionError, type Call, type Setting } from './call.js';
import type { MessageValue } from './contract.js';
import { prepareValue } from './variable.js';

/** Gives the index of the best variant, in time linear in variants × selectors. */
export function prepareSelection(
  setting: Setting,
  { selectors, variants }: SelectMessage,
): (call: Call) => number {
  // A catch-all is `undefined`, which no list of matches holds.
  const rows = variants.map(({ keys }) =>
    keys.map((key) => (key.type === '*' ? undefined : nfc(key.value))),
  );

  const matchers = selectors.map((node, column) => {
    const site = { node, source: `$${node.name}` };
    const resolve = prepareValue(setting, site, node, []);
    const keys = new Set(rows.map((row) => row[column]!));
    keys.delete(undefined!);

    return (call: Call): readonly string[] => {
      const result = resolve(call);
      const errorCount = call.errors.length;
      let cause: MessageError | undefined;
      try {
        if (result instanceof Failure) {
          if (result.isQuiet) return [];
          cause = result.error;
        } else {
          const matches = matchKeys(exposed(result) as MessageValue, keys, selectors.length > 1);
          cause = call.errors[errorCount];
          if (matches && !cause) return matches;
        }
      } catch (thrown) {
        cause = toFunctionError(thrown);
        if (cause.is('bad-variant-key')) report(call, site, cause);
      }
      report(
        call,
        site,
        new MessageResolutionError('bad-selector', `${site.source} cannot choose a variant`, {
          cause,
        }),
      );
      return [];
    };
  });

  return (call) => {
    const matches = matchers.map((match) => match(call));
    let best = -1;
    for (let index = 0; index < rows.length; index++) {
      if (isBetter(matches, rows[index]!, rows[best < 0 ? index : best]!, best < 0)) best = index;
    }
    return best;
  };
}

type Row = (string | undefined)[];

/** Whether all keys of `row` match, and the first that differs from those of `best` is better. */
function isBetter(matches: (readonly string[])[], row: Row, best: Row, isAhead: boolean): boolean {
  for (let column = 0; column < row.length; column++) {
    const key = row[column];
    const rival = best[column];
    const ranked = matches[column]!;
    if (key !== undefined && !ranked.includes(key)) return false;
    if (isAhead || key === rival) continue;
    if (key === undefined || (rival !== undefined && ranked.indexOf(rival) < ranked.indexOf(key)))
      return false;
    isAhead = true;
  }
  return isAhead;
}

/** The matching keys, best first, or nothing if the value cannot select. */
function matchKeys(
  value: MessageValue,
  keys: Set<string>,
  needsAll: boolean,
): readonly string[] | undefined {
  if (value.selectKeys) {
    const matches = value.selectKeys(keys);
    // A copy, so that none of a plugin's code can run outside this guarded call.
    return Array.isArray(matches) ? [...matches] : undefined;
  }
  if (!value.selectKey) return undefined;
  const rest = new Set(keys);
  const matches: string[] = [];
  do {
    const key = value.selectKey(rest);
    // A plugin may give its answer without checking that it is still on offer.
    if (key === null || key === undefined || (matches.length && !rest.has(key))) break;
    if (!rest.delete(key)) throw new Error(`selectKey returned ${show(key)}, which is not a key`);
    matches.push(key);
  } while (needsAll && rest.size);
  return matches;
}
