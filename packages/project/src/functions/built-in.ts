import type { Functions } from '@mf2kit/runtime';
import { FUNCTION_SETS } from './names.js';

type SetName = keyof typeof FUNCTION_SETS;

const LOADERS: Record<SetName, () => Promise<Functions>> = {
  default: async () => (await import('@mf2kit/functions-intl')).intlFunctions,
  intl: async () => (await import('@mf2kit/functions-intl/extras')).intlExtras,
  async temporal() {
    const { duration, relative } = await import('@mf2kit/functions-temporal');
    return { 'temporal:duration': duration, 'temporal:relative': relative };
  },
};

const SET_NAMES = Object.keys(LOADERS) as SetName[];

/**
 * The functions that need no plugin.
 * @param chosen Names of sets and of single functions. By default, all sets.
 */
export async function loadBuiltInFunctions(
  chosen: readonly string[] = SET_NAMES,
): Promise<Functions> {
  const sets = SET_NAMES.map(async (set) => {
    if (chosen.includes(set)) return Object.entries(await LOADERS[set]());
    const names = FUNCTION_SETS[set].filter((name) => chosen.includes(name));
    const functions = names.length ? await LOADERS[set]() : {};
    return Object.entries(functions).filter(([name]) => names.includes(name));
  });
  return Object.fromEntries((await Promise.all(sets)).flat());
}
