import type { SelectMessage, VariableRef, Variant } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import type { Value } from './flow.js';
import { callChainOf, type PluralCase, type CallChain } from './plural-cases.js';
import { accepts, keyType } from './signature.js';

/** A variant's keys in NFC, with `undefined` for `*`. */
export interface Row {
  variant: Variant;
  keys: (string | undefined)[];
}

/** A selector, and the keys that the variants give for it. */
export interface Column {
  node: VariableRef;
  value: Value;
  keys: string[];
  /** The keys that the selector's function rejects. */
  badKeys: Set<string>;
  /** For a plural selector with literal options: which numbers match which keys. */
  cases?: PluralCase[];
}

export interface Table {
  /** Without the variants that have too few or too many keys. */
  rows: Row[];
  columns: Column[];
}

export function tableOf(
  { selectors, variants }: SelectMessage,
  values: readonly Value[],
  casesOf: (callChain: CallChain, keys: readonly string[]) => PluralCase[],
): Table {
  const rows = variants
    .filter(({ keys }) => keys.length === selectors.length)
    .map((variant) => ({
      variant,
      keys: variant.keys.map((key) => (key.type === '*' ? undefined : nfc(key.value))),
    }));
  const columns = selectors.map((node, index): Column => {
    const value = values[index]!;
    const keys = [...new Set(rows.map((row) => row.keys[index]))].filter(
      (key) => key !== undefined,
    );
    const type = keyType(value.madeBy?.signature);
    const badKeys = new Set(type && keys.filter((key) => !accepts(type, key)));
    const callChain = callChainOf(value);
    const cases = callChain
      ? casesOf(
          callChain,
          keys.filter((key) => !badKeys.has(key)),
        )
      : [];
    return { node, value, keys, badKeys, cases: cases.length > 0 ? cases : undefined };
  });
  return { rows, columns };
}
