import { isValidName } from '@mf2kit/parser';
import { suggest, type Fix, type Rule } from './rule.js';

/**
 * Reports a placeholder such as `{name}`, which prints the word itself. In most other message
 * formats it is a variable, and that is nearly always what its author meant.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#literals
 */
export const bareWord: Rule = {
  name: 'bare-word',
  severity: 'warning',
  description: 'A word in braces is printed as it is',
  help: 'Write {$name} for a variable, or {|name|} for the word itself.',
  needsValidSyntax: true,
  check({ flow, source, spans, original }, report) {
    for (const { node, declaration, name: called } of flow.steps) {
      if (declaration || node.type !== 'expression' || node.arg?.type !== 'literal') continue;
      const word = node.arg.value;
      // A literal is deliberate as the operand of a function or with an attribute like @translate.
      if ((called && called !== 'string') || Object.keys(node.attributes ?? {}).length) continue;
      const span = spans.of(node.arg);
      const isPosition = !called && /^\d{1,2}$/.test(word);
      if (source[span.start] === '|' || !(isValidName(word) || isPosition)) continue;

      const change = (text: string): Fix => ({
        title: `Change to ${text}`,
        edits: [{ ...span, text }],
      });
      const similar = original?.variables.has(word)
        ? undefined
        : suggest(word, original?.variables.keys() ?? [], '$');
      const variable = similar?.slice('did you mean '.length, -1) ?? `$${word}`;
      report({
        ...span,
        message: `{${word}} is not a variable, and prints "${word}".`,
        suggestion: isPosition
          ? `name the variable, as in {$count}, or write {|${word}|} for the number`
          : `write {${variable}} for a variable, or {|${word}|} for the word`,
        fixes: () => [...(isPosition ? [] : [change(variable)]), change(`|${word}|`)],
      });
    }
  },
};
