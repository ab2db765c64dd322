import type { Markup } from '@mf2kit/model';
import { patternsOf } from '@mf2kit/model/internal';
import type { Rule } from './rule.js';

/**
 * Reports markup that is not closed, not opened, or overlaps other markup. The specification
 * allows all three, but such markup cannot become a tree of elements.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#markup
 */
export const unbalancedMarkup: Rule = {
  name: 'unbalanced-markup',
  severity: 'warning',
  description: 'Markup is not closed, not opened, or crosses other markup',
  help: 'Close each {#name} with {/name} in the same variant, or write {#name /}.',
  needsValidSyntax: true,
  check({ cst, flow, spans }, report) {
    if (!flow.steps.some(({ node }) => node.type === 'markup')) return;
    for (const pattern of patternsOf(cst.message)) {
      const stack: Markup[] = [];
      const openByName = new Map<string, Markup[]>();
      const closed = new Set<Markup>();
      for (const node of pattern) {
        if (typeof node === 'string' || node.type !== 'markup' || node.kind === 'standalone')
          continue;
        const { name } = node;
        if (!openByName.has(name)) openByName.set(name, []);
        if (node.kind === 'open') {
          stack.push(node);
          openByName.get(name)!.push(node);
          continue;
        }
        const opener = openByName.get(name)!.pop();
        if (!opener) {
          const message = `{/${name}} closes nothing.`;
          report({ ...spans.of(node), message, suggestion: `put {#${name}} before it` });
          continue;
        }
        const inner = stack.at(-1)!;
        if (inner !== opener) {
          const message = `{/${name}} comes while {#${inner.name}} is still open.`;
          report({ ...spans.of(node), message, suggestion: `put {/${inner.name}} before it` });
        }
        closed.add(opener);
        while (closed.has(stack.at(-1)!)) stack.pop();
      }
      for (const node of stack) {
        if (closed.has(node)) continue;
        report({
          ...spans.of(node),
          message: `{#${node.name}} is never closed.`,
          suggestion: `add {/${node.name}}, or write {#${node.name} /}`,
        });
      }
    }
  },
};
