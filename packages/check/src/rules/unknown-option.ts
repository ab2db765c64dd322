import { optionType, UNICODE_OPTIONS } from '../analysis/signature.js';
import { suggest, type Rule } from './rule.js';

/**
 * Reports an option that its function does not have, and so ignores.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#function-resolution
 */
export const unknownOption: Rule = {
  name: 'unknown-option',
  severity: 'warning',
  description: 'A function ignores this option',
  help: 'Correct the name of the option, or remove it.',
  check({ flow, functions, spans }, report) {
    for (const { signature, options, name: called } of flow.steps) {
      // Unknown keys mark a function that extends one without a signature, so its options are unknown.
      if (!signature || (signature.keys as { name?: string })?.name === 'unknown') continue;
      for (const { name, node } of options) {
        if (optionType(signature, name)) continue;
        const known = Object.keys({ ...signature.options, ...UNICODE_OPTIONS });
        const style = name === 'style' && node.type === 'literal' && node.value;
        report({
          ...spans.ofOptionName(node),
          message: `:${called} has no option ${name}, and ignores it.`,
          suggestion:
            style && Object.hasOwn(functions, style) ? `use :${style}` : suggest(name, known),
        });
      }
    }
  },
};
