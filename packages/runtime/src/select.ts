import { MessageResolutionError, type MessageError, type SelectMessage } from '@mf2kit/model';
import { addVariant, CATCHALL, show, type KeyTree } from '@mf2kit/model/internal';
import {
  exposed,
  Failure,
  report,
  toFunctionError,
  type Call,
  type Reference,
  type Setting,
  type Site,
} from './call.js';
import type { MessageValue } from './contract.js';
import { prepareReference, resolveReference } from './resolve.js';

interface Selector extends Site {
  reference: Reference;
  /** The keys of its column, without the catch-all. */
  keys: Set<string>;
}

export interface Matcher {
  selectors: Selector[];
  /** The root of the tree of keys, as the only branch to begin with. */
  start: [KeyTree];
}

export function prepareMatcher(setting: Setting, message: SelectMessage): Matcher {
  const root: KeyTree = new Map();
  const selectors = message.selectors.map((node): Selector => ({
    node,
    source: `$${node.name}`,
    reference: prepareReference(setting, node),
    keys: new Set(),
  }));
  message.variants.forEach(({ keys }, index) => addVariant(root, keys, index, selectors));
  return { selectors, start: [root] };
}

/**
 * Gives the index of the best variant. Each selector narrows the branches of the tree of keys, which
 * stay in order of preference; none is visited twice, so the time is linear in variants × selectors.
 */
export function selectVariant(call: Call, { selectors, start }: Matcher): number {
  let branches: KeyTree[] | number = start;
  for (let column = 0; typeof branches !== 'number'; column++) {
    branches = narrow(call, selectors[column]!, branches, selectors.length > 1);
  }
  return branches;
}

/** After any error, the selector matches only the catch-all. */
function narrow(
  call: Call,
  selector: Selector,
  branches: KeyTree[],
  needsAll: boolean,
): KeyTree[] | number {
  const result = resolveReference(call, selector, selector.reference);
  const { setting } = call;
  const errorCount = setting.errors.length;
  let cause: MessageError | undefined;
  try {
    if (result instanceof Failure) {
      if (result.isQuiet) return follow(branches, []);
      cause = result.error;
    } else {
      const matches = matchKeys(exposed(result) as MessageValue, selector.keys, needsAll);
      if (setting.errors.length > errorCount) cause = setting.errors[errorCount];
      else if (Array.isArray(matches)) return follow(branches, matches);
    }
  } catch (thrown) {
    cause = toFunctionError(thrown);
    if (cause.is('bad-variant-key')) report(setting, selector, cause);
  }
  // No other error says that the host lacks a class, so this one includes it.
  const lack = cause?.is('unsupported-operation') ? `: ${cause.message}` : '';
  const reason = `${selector.source} cannot choose a variant${lack}`;
  report(setting, selector, new MessageResolutionError('bad-selector', reason, { cause }));
  return follow(branches, []);
}

/** The branches under the matching keys, then under the catch-all. At the last level, gives the best variant. */
function follow(branches: KeyTree[], matches: readonly string[]): KeyTree[] | number {
  let next: KeyTree[] | undefined;
  for (let index = 0; index < branches.length; index++) {
    for (let rank = 0; rank <= matches.length; rank++) {
      const key = rank < matches.length ? matches[rank]! : CATCHALL;
      const child = branches[index]!.get(key);
      if (typeof child === 'number') return child;
      // A key that a plugin lists twice must not double the branches.
      const first = child ? matches.indexOf(key as string) : 0;
      if (!child || (first >= 0 && first < rank)) continue;
      if (next) next.push(child);
      else next = [child];
    }
  }
  return next!;
}

/** The matching keys, best first, or nothing if the value cannot select. */
function matchKeys(
  value: MessageValue,
  keys: Set<string>,
  needsAll: boolean,
): readonly string[] | undefined {
  if (value.selectKeys) return value.selectKeys(keys);
  if (!value.selectKey) return undefined;
  const rest = new Set(keys);
  const matches: string[] = [];
  do {
    const key = value.selectKey(rest);
    // A plugin may give its answer without checking that it is still among the keys.
    if (key === null || key === undefined || (matches.length && !rest.has(key))) break;
    if (!rest.delete(key)) throw new Error(`selectKey returned ${show(key)}, which is not a key`);
    matches.push(key);
  } while (needsAll && rest.size);
  return matches;
}
