import { isNeverId } from './calls.js';
import type { ScriptReader } from './script-reader.js';
import { TemplateReader } from './template-reader.js';
import { anyMemberOf, UNKNOWN, type Property, type Range, type Term } from './terms.js';

/** A node of Svelte's tree. Each kind has only some of the fields. */
interface SvelteNode extends Range {
  type: string;
  name?: string;
  data?: string;
  nodes?: SvelteNode[];
  fragment?: SvelteNode;
  attributes?: SvelteNode[];
  value?: true | SvelteNode | SvelteNode[] | null;
  expression?: SvelteNode | null;
  content?: Range;
  context?: Range | null;
  error?: Range | null;
  index?: string;
  parameters?: Range[];
  declaration?: Range & { declarations: Range[] };
}

/** The part of `svelte/compiler` that is used. */
export interface SvelteCompiler {
  parse(
    text: string,
    options: { modern: true },
  ): Partial<Record<'module' | 'instance' | 'fragment', SvelteNode | null>>;
}

const FRAGMENT_FIELDS = 'fragment body fallback consequent alternate pending then catch'.split(' ');

const childOf = (node: SvelteNode, field: string): SvelteNode | undefined =>
  (node as unknown as Record<string, SvelteNode | undefined>)[field];

export function readSvelte(reader: ScriptReader, compiler: SvelteCompiler): void {
  let root: ReturnType<SvelteCompiler['parse']>;
  try {
    root = compiler.parse(withoutStyles(reader.module.text), { modern: true });
  } catch (error) {
    throw Object.assign(error as Error, { pos: (error as { position?: number[] }).position?.[0] });
  }
  if (!root.fragment) throw new Error('Reading it needs Svelte 5 or later');

  const template = new TemplateReader(reader);
  for (const script of [root.module, root.instance]) {
    if (!script) continue;
    const lang = script.attributes?.find(({ name }) => name === 'lang')?.value;
    if (Array.isArray(lang) && lang[0]?.data?.startsWith('t')) template.language = 'ts';
    template.script(script.content!);
  }
  readNode(template, root.fragment);
}

/** Svelte cannot parse styles that need a preprocessor, and drops a byte-order mark. */
const withoutStyles = (text: string): string =>
  text
    .replace(/^\uFEFF/, ' ')
    .replace(/(?<=^[ \t]*<style\b[^>]*\blang=[^>]*>)[^]*?(?=<\/style>)/gm, (css) =>
      ' '.repeat(css.length),
    );

function readNode(template: TemplateReader, node: SvelteNode): void {
  const { reader } = template;
  if (node.type === 'Text') return;
  if (node.type === 'Comment') return reader.comment(node.data!, node);
  if (node.nodes) return reader.inScope(() => node.nodes!.forEach((n) => readNode(template, n)));
  if (node.declaration) {
    const { declarations } = node.declaration;
    const range = { start: declarations[0]!.start, end: declarations.at(-1)!.end };
    return template.constants(range);
  }

  const read = (field: string): Property | undefined => {
    const code = childOf(node, field);
    return code?.type && node.type !== 'SnippetBlock' ? template.expression(code) : undefined;
  };
  const value = read('expression');
  reader.inScope(() => {
    declareNames(template, node, value);
    for (const field of ['test', 'key', 'tag']) read(field);
    if (node.attributes) readElement(template, node, value?.term);
    for (const field of FRAGMENT_FIELDS) {
      const fragment = childOf(node, field);
      if (fragment) readNode(template, fragment);
    }
  });
}

/** The names that `{#each}`, `{#await}` and `{#snippet}` give. */
function declareNames(template: TemplateReader, node: SvelteNode, value?: Property): void {
  if (node.context) template.declare(node.context, anyMemberOf(value!.term, value!));
  if (node.index) template.reader.scope.declare(node.index, UNKNOWN);
  if (node.type === 'AwaitBlock' && node.value) template.declare(node.value as Range, value!.term);
  if (node.error) template.declare(node.error, UNKNOWN);
  for (const parameter of node.parameters ?? []) template.declare(parameter, UNKNOWN);
}

/** @param given The component of `<svelte:component this={…}>`. */
function readElement(template: TemplateReader, node: SvelteNode, given?: Term): void {
  const attributes = node.attributes!.flatMap((each) => readAttribute(template, each, node));
  if (node.type === 'SlotElement') template.reader.module.stored.push(...attributes);
  if (node.type !== 'Component' && !given) return;
  const range = { start: node.start + 1, end: node.start + 1 + node.name!.length };
  const snippets = node
    .fragment!.nodes!.filter(({ type }) => type === 'SnippetBlock')
    .map(({ expression }) => ({ name: expression!.name, term: UNKNOWN, ...range }));
  const slots = { name: '$slots', term: template.reader.object(snippets, range), ...range };
  const component = given ?? template.component(node.name!, range);
  template.reader.element(component, [...attributes, slots], range);
}

function readAttribute(
  template: TemplateReader,
  node: SvelteNode,
  element: SvelteNode,
): Property | [] {
  const { reader } = template;
  const { type, name, value, expression, start, end } = node;
  if (type === 'LetDirective') {
    if (expression) template.declare(expression, UNKNOWN);
    else reader.scope.declare(name!, UNKNOWN);
    return [];
  }
  if (expression) {
    const argument = template.expression(expression);
    if (type === 'SpreadAttribute') return { ...argument, isSpread: true };
    return type === 'BindDirective' ? { ...argument, name } : [];
  }
  if (!value || value === true) return [];
  const pieces = [value].flat();
  const tag = element.type === 'RegularElement' ? element.name! : '';
  if (isNeverId(name!, tag) && pieces.every((piece) => !piece.expression)) return [];
  const parts = pieces.map((piece): Property => {
    if (piece.expression) return template.expression(piece.expression);
    // With its quotes, like a string in code.
    const margin = pieces.length === 1 && piece.end < end ? 1 : 0;
    const range = { start: piece.start - margin, end: piece.end + margin };
    return { term: reader.text(piece.data!, range), ...range };
  });
  if (parts.length === 1) return { ...parts[0]!, name };
  return { name, term: reader.concat(parts.map(({ term }) => term)), start, end };
}
