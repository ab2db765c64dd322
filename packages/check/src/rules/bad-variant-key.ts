import { show } from '@mf2kit/model/internal';
import { expectedOf, keyType } from '../analysis/signature.js';
import { suggest, type Rule } from './rule.js';

/**
 * Reports a variant key that the selector's function does not know.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#bad-variant-key
 */
export const badVariantKey: Rule = {
  name: 'bad-variant-key',
  severity: 'error',
  description: 'A key can never match its selector',
  help: 'Correct the key. Plural categories stay in English: zero, one, two, few, many and other.',
  check({ table, spans }, report) {
    table?.columns.forEach(({ value, badKeys }, index) => {
      for (const { keys, variant } of badKeys.size > 0 ? table.rows : []) {
        const key = keys[index];
        if (key === undefined || !badKeys.has(key)) continue;
        const type = keyType(value.madeBy!.signature)!;
        const problem =
          type.name === 'plural'
            ? 'neither a number nor a plural category'
            : `not ${expectedOf(type)}`;
        report({
          ...spans.of(variant.keys[index]!),
          message: `The key ${show(key)} is ${problem}.`,
          suggestion: suggest(key, type.values ?? []),
        });
      }
    });
  },
};
