import { visit, type Expression, type Markup, type Message, type Pattern } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import type { Imports, Linkage } from './imports.js';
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
  const functions = functionsOf(model, linkage).flatMap((name) => {
    const source = linkage.functions.get(name);
    // An unknown function is left for the runtime to report.
    return source ? `${propertyKey(name)}:${imports.use(source)}` : [];
  });
  const args = [quote(locale), quote(id), literal(withoutAttributes(model))];
  if (functions.length) args.push(`{${functions.join(',')}}`);
  return `/* @__PURE__ */ ${define}(${args.join(', ')})`;
}

function functionsOf(model: Message, { implicit }: Linkage): string[] {
  const names = new Set<string>();
  visit(model, {
    expression({ arg, function: called }) {
      if (called) names.add(nfc(called.name));
      else if (arg?.type === 'variable') for (const name of implicit) names.add(name);
    },
  });
  return [...names];
}

/** Attributes are notes for tools and translators: they change no output, and need not ship. */
function withoutAttributes(model: Message): Message {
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
