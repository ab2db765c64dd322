import { isNeverId } from './calls.js';
import type { ScriptReader } from './script-reader.js';
import { TemplateReader } from './template-reader.js';
import { anyMemberOf, NOTHING, UNKNOWN, type Property, type Range, type Term } from './terms.js';

interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
}

interface Content extends Located {
  content: string;
  isStatic?: boolean;
}

interface Block extends Content {
  lang?: string;
  src?: string;
  ast?: { children: TemplateNode[] };
}

/** An attribute, which has a `value`, or a directive. */
interface Prop extends Located {
  type: number;
  name: string;
  value?: Content;
  arg?: Content;
  exp?: Content;
  forParseResult?: { source: Content; value?: Content; key?: Content; index?: Content };
}

interface TemplateNode extends Located {
  type: number;
  tag: string;
  tagType: number;
  props: Prop[];
  children: TemplateNode[];
  content: Content | string;
}

/** The part of `vue/compiler-sfc` that is used. */
export interface VueCompiler {
  parse(
    text: string,
    options: object,
  ): {
    errors: unknown[];
    descriptor: Record<'script' | 'scriptSetup' | 'template', Block | null>;
  };
}

const NODE = { element: 1, comment: 3, interpolation: 5, attribute: 6 };
const HTML_TAG = 0;
const COMPONENT_TAG = 1;

const rangeOf = ({ loc }: Located): Range => ({ start: loc.start.offset, end: loc.end.offset });

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

const unreadable = (message: string, block: Block): Error =>
  Object.assign(new Error(message), { pos: block.loc.start.offset });

export function readVue(reader: ScriptReader, compiler: VueCompiler): void {
  const options = { sourceMap: false, templateParseOptions: { comments: true } };
  const { errors, descriptor } = compiler.parse(reader.module.text, options);
  // An error with no place is about the blocks, such as a file that has none yet.
  const error = (errors as Partial<Located>[]).find(({ loc }) => loc);
  if (error) throw Object.assign(error, { pos: error.loc!.start.offset });

  const template = new TemplateReader(reader);
  for (const block of [descriptor.script, descriptor.scriptSetup]) {
    if (!block) continue;
    template.language = block.lang ?? 'js';
    if (block.src) reader.import({ type: 'StringLiteral', value: block.src, ...rangeOf(block) });
    template.script(rangeOf(block));
  }
  // What is exported is the component, and not the options that the script gives.
  const { exports, stored } = reader.module;
  stored.push({ term: exports.get('default') ?? NOTHING, start: 0, end: 0 });
  exports.delete('default');

  const block = descriptor.template;
  if (!block) return;
  if (block.src) throw unreadable('Its template is in another file', block);
  if (block.lang && block.lang !== 'html') throw unreadable(`Its template is ${block.lang}`, block);
  if (!block.ast) throw unreadable('Its template needs Vue 3.4 or later', block);
  for (const node of block.ast.children) readNode(template, node);
}

function readNode(template: TemplateReader, node: TemplateNode): void {
  if (node.type === NODE.element) template.reader.inScope(() => readElement(template, node));
  else if (node.type === NODE.comment) template.reader.comment(String(node.content), rangeOf(node));
  else if (node.type === NODE.interpolation) readExpression(template, node.content as Content);
}

const readExpression = (template: TemplateReader, code: Content): Property =>
  code.content.trim()
    ? template.expression(rangeOf(code), code.content)
    : { term: NOTHING, ...rangeOf(code) };

function readElement(template: TemplateReader, node: TemplateNode): void {
  const { reader } = template;
  const loop = node.props.find((prop) => prop.forParseResult)?.forParseResult;
  if (loop) {
    const list = readExpression(template, loop.source);
    reader.inScope(() => {
      if (loop.value) template.declare(rangeOf(loop.value), anyMemberOf(list.term, list));
      for (const name of [loop.key, loop.index]) if (name) template.declare(rangeOf(name), UNKNOWN);
      const props = node.props.filter((prop) => !prop.forParseResult);
      readElement(template, { ...node, props });
    });
    return;
  }

  const attributes = node.props.flatMap((prop) => readProp(template, prop, node));
  const start = node.loc.start.offset + 1;
  const range = { start, end: start + node.tag.length };
  if (node.tagType === COMPONENT_TAG) {
    const name = camelCase(node.tag).replace(/^[a-z](?!\w*\.)/, (first) => first.toUpperCase());
    const given = name === 'Component' && attributes.find((each) => each.name === 'is')?.term;
    const slots = { name: '$slots', term: slotsOf(reader, node), ...range };
    reader.element(given || template.component(name, range), [...attributes, slots], range);
  } else if (node.tag === 'slot') reader.module.stored.push(...attributes);

  reader.inScope(() => {
    const parameters = slotOf(node)?.exp;
    if (parameters) template.declare(rangeOf(parameters), UNKNOWN);
    for (const child of node.children) readNode(template, child);
  });
}

const slotOf = ({ props }: TemplateNode): Prop | undefined =>
  props?.find(({ type, name }) => type !== NODE.attribute && name === 'slot');

/** The slots that a component is given, as an object. */
function slotsOf(reader: ScriptReader, node: TemplateNode): Term {
  const slots = [node, ...node.children].flatMap((each): Property | [] => {
    const slot = slotOf(each);
    if (!slot) return [];
    const name = slot.arg ? (slot.arg.isStatic ? slot.arg.content : undefined) : 'default';
    return { name, term: UNKNOWN, ...rangeOf(slot) };
  });
  return reader.object(slots, rangeOf(node));
}

function readProp(template: TemplateReader, prop: Prop, node: TemplateNode): Property | [] {
  const { reader } = template;
  const { name, value, arg, exp } = prop;
  if (prop.type === NODE.attribute) {
    if (!value || isNeverId(name, node.tagType === HTML_TAG ? node.tag : '')) return [];
    const term = reader.text(value.content, rangeOf(value));
    return { name: camelCase(name), term, ...rangeOf(value) };
  }
  if (arg && !arg.isStatic) readExpression(template, arg);
  if (name === 'bind') {
    const key = arg?.isStatic ? camelCase(arg.content) : undefined;
    if (exp) return { ...readExpression(template, exp), name: key, isSpread: !arg };
    // `:id` is short for `:id="id"`.
    return key ? { name: key, term: reader.reference(key), ...rangeOf(prop) } : [];
  }
  if (!exp || name === 'slot') return [];
  try {
    readExpression(template, exp);
  } catch (error) {
    // A handler may be statements.
    if (name !== 'on') throw error;
    template.script(rangeOf(exp));
  }
  return [];
}
