import { visit, type Expression, type Markup, type Message, type Pattern } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import type { Import, Imports, Linkage } from './imports.js';
import { literal, propertyKey, quote } from './literal.js';

/** A valid message, and the locale that it is written in. */
export interface Translation {
  id: string;
  locale: string;
  model: Message;
}

/** The expression that makes a message's function. */
export function messageExpression(
  { id, locale, model }: Translation,
  linkage: Linkage,
  imports: Imports,
): string {
  if (model.type === 'message' && model.pattern.every((part) => typeof part === 'string')) {
    return `() => ${quote(model.pattern.join(''))}`;
  }
  const define = imports.use({ from: linkage.entry, name: 'defineMessage' });
  const functions = [...functionsOf([model], linkage)].map(
    ([name, source]) => `${propertyKey(name)}:${imports.use(source)}`,
  );
  const args = [quote(locale), quote(id), literal(withoutAttributes(model))];
  if (functions.length) args.push(`{${functions.join(',')}}`);
  return `/* @__PURE__ */ ${define}(${args.join(', ')})`;
}

/** The functions that some messages can call. An unknown one is left for the runtime to report. */
export function functionsOf(models: readonly Message[], linkage: Linkage): Map<string, Import> {
  const used = new Map<string, Import>();
  function use(name: string): void {
    const source = linkage.functions.get(name);
    if (source && !used.has(name)) used.set(name, source);
  }
  for (const model of models)
    visit(model, {
      expression({ arg, function: called }) {
        if (called?.name === 'unit' && called.options?.usage)
          used.set('unit', linkage.convertingUnit);
        else if (called) use(nfc(called.name));
        else if (arg?.type === 'variable') linkage.implicit.forEach(use);
      },
    });
  return used;
}

/** Attributes are notes for tools and translators: they change no output, and need not ship. */
export function withoutAttributes(model: Message): Message {
  const strip = <Node extends Expression | Markup>(node: Node): Node => ({
    ...node,
    attributes: undefined,
  });
  const stripAll = (pattern: Pattern): Pattern =>
    pattern.map((part) => (typeof part === 'string' ? part : strip(part)));
  const declarations = model.declarations.map(
    (each) => ({ ...each, value: strip(each.value) }) as typeof each,
  );
  if (model.type === 'message') return { ...model, declarations, pattern: stripAll(model.pattern) };
  const variants = model.variants.map(({ keys, value }) => ({ keys, value: stripAll(value) }));
  return { ...model, declarations, variants };
}
