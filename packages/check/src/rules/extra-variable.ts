import type { VariableRef } from '@mf2kit/model';
import type { Analysis } from '../analysis/analyze.js';
import { nodesOf } from '../analysis/spans.js';
import { listed, suggest, type Fix, type Rule } from './rule.js';

/**
 * Reports a variable in a translation that the source message does not use, so the app will not pass it.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#unresolved-variable
 */
export const extraVariable: Rule = {
  name: 'extra-variable',
  severity: 'error',
  description: 'A translation uses a variable that the source locale does not',
  help: 'Use the variable names of the source message, and do not translate them.',
  needsValidSyntax: true,
  check(message, report) {
    const { flow, original, spans } = message;
    if (!original) return;
    let offer: string | undefined;
    for (const [name, { node, step }] of flow.inputs) {
      // $user.name is there if the caller passes $user.
      if (original.variables.has(name) || original.variables.has(name.split('.', 1)[0]!)) continue;
      const meant = suggest(name, original.variables.keys(), '$');
      offer ??= original.variables.size
        ? `it has ${listed([...original.variables.keys()].map((each) => `$${each}`))}`
        : 'it has no variables';
      report({
        ...spans.of(node),
        message: `$${name} will have no value: the source locale's message does not use it.`,
        suggestion: meant ?? offer,
        step,
        fixes: meant ? () => [rename(message, name, /\$.*(?=\?)/.exec(meant)![0])] : undefined,
      });
    }
  },
};

function rename({ cst }: Analysis, name: string, text: string): Fix {
  const edits = nodesOf(cst.tree)
    .filter(({ kind, model }) => kind === 'variable' && (model as VariableRef).name === name)
    .map(({ start, end }) => ({ start, end, text }));
  return { title: `Change to ${text}`, edits };
}
