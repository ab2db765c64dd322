import { optionType, UNICODE_OPTIONS } from '../analysis/signature.js';
import { suggest, type Rule } from './rule.js';

export const unknownOption: Rule = {
  name: 'unknown-option',
  severity: 'warning',
  description: 'A function ignores this option',
  check({ flow, functions, spans }, report) {
    for (const { signature, options, name: called } of flow.steps) {
      // That is the signature of an extended plain function, whose own options are not known.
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
