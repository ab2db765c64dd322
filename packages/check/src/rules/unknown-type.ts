import { show } from '@mf2kit/model/internal';
import type { Functions } from '@mf2kit/runtime';
import { typeAttributeOf } from '../analysis/flow.js';
import { functionNamed, optionType } from '../analysis/signature.js';
import { parseType, SCALARS, typeNamed } from '../types/type.js';
import { suggest, type Rule } from './rule.js';

const HOW = 'write a type as in @type=integer or @type=|string vector[*]|';

/** Reports a `@type` attribute that does not name a type. */
export const unknownType: Rule = {
  name: 'unknown-type',
  severity: 'warning',
  description: '@type names no type',
  help: 'Write a type such as @type=integer or @type=|string vector[*]|.',
  check({ flow, functions, spans }, report) {
    for (const { node } of flow.steps) {
      const attribute = node.type === 'expression' && typeAttributeOf(node);
      if (!attribute) continue;
      if (attribute === true) {
        report({ ...spans.of(node), message: '@type has no value.', suggestion: HOW });
        continue;
      }
      const type = parseType(attribute.value);
      if (type?.every(({ element }) => SCALARS.includes(element))) continue;
      const known = scalarsOf(functions);
      if (type?.every(({ element }) => element === 'unknown' || known.includes(element))) continue;
      report({
        ...spans.of(attribute),
        message: `${show(attribute.value)} is not a type.`,
        suggestion: suggest(attribute.value, known) ?? HOW,
      });
    }
  },
};

/** The built-in scalars, and those that signatures bring. */
export function scalarsOf(functions: Functions): string[] {
  const names = Object.keys(functions).flatMap((name) => {
    const signature = functionNamed(functions, name)?.signature;
    const options = Object.keys(signature?.options ?? {}).map(
      (each) => optionType(signature, each)?.name,
    );
    return [signature?.operand?.name, signature?.result, ...options];
  });
  const elements = names
    .flatMap((name) => (name ? typeNamed(name) : []))
    .map(({ element }) => element);
  return [...new Set([...SCALARS, ...elements])].filter((element) => element !== 'unknown');
}
