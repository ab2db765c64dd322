import {
  visit,
  type Expression,
  type Literal,
  type Markup,
  type Message,
  type Options,
  type Pattern,
  type VariableRef,
} from '@mf2kit/model';
import { functionOf, nfc } from '@mf2kit/model/internal';
import type { Part } from '@mf2kit/packed';
import { findMisplaced } from '@mf2kit/packed/markup';
import { IMPLIED_FUNCTIONS } from '../generate/imports.js';
import { keysOf, packSelection, pluralType, type Selector } from './selectors.js';
import { settle, type Settled } from './settle.js';
import type { PackedMessage, Table } from './table.js';
import { refuse } from './unpackable.js';

/** The executor recurses along a chain of declarations. */
const MAX_CHAIN = 50;

/** A literal that is declared once may be shown many times. Only the runtime limits the result. */
const MAX_LITERAL = 10_000;

/** Whether other text than this has it as its NFC. Of ASCII, three characters have such twins. */
const hasOtherSpellings = (text: string): boolean => /[K;`\u0080-\uffff]/.test(text);

/** Whether a plain property access reads the variable rightly. */
const isSimpleName = (name: string): boolean =>
  name !== '__proto__' && !name.includes('.') && !hasOtherSpellings(name);

const ISOLATES = { ltr: '\u2066', rtl: '\u2067', auto: '\u2068' };

/** An expression that has its entry in the table. */
interface Packed {
  index: number;
  source: string;
  /** Left out if it has no function. */
  settled?: Settled;
  hasUnicodeOptions?: boolean;
}

interface Declared {
  expression: Expression;
  /** The declaration that is its operand. */
  operand: Declared | undefined;
  depth: number;
  uses: number;
  selects: boolean;
  packed?: Packed;
}

/**
 * Packs a valid message, and adds the entries that it needs to the table. It throws `Unpackable` if
 * the message needs the full runtime.
 * @param replaced The names of the functions that come from plugins.
 */
export function packMessage(
  model: Message,
  table: Table,
  replaced: ReadonlySet<string>,
): PackedMessage {
  if (model.type === 'message' && model.pattern.every((part) => typeof part === 'string'))
    return model.pattern.join('');
  const packer = new Packer(model, table, replaced);
  if (model.type === 'message') return packer.pattern(model.pattern);
  const selectors = model.selectors.map((variable) => packer.selector(variable));
  return packSelection(model, selectors as Selector[], (pattern) => packer.pattern(pattern));
}

class Packer {
  readonly #declared = new Map<string, Declared>();
  readonly #normalizes: boolean;
  #slots = 0;

  constructor(
    model: Message,
    readonly table: Table,
    readonly replaced: ReadonlySet<string>,
  ) {
    const keys = model.type === 'select' ? model.variants.flatMap(keysOf) : [];
    this.#normalizes = keys.some((key) => key && hasOtherSpellings(key));
    const use = (arg: Expression['arg']): Declared | undefined => {
      const declared = this.#find(arg);
      if (declared) declared.uses++;
      return declared;
    };
    for (const { name, value: expression } of model.declarations) {
      const operand = use(expression.arg);
      const depth = (operand?.depth ?? 0) + 1;
      if (depth > MAX_CHAIN) refuse(`it has a chain of over ${MAX_CHAIN} declarations`);
      this.#declared.set(nfc(name), { expression, operand, depth, uses: 0, selects: false });
    }
    for (const variable of model.type === 'select' ? model.selectors : []) {
      let declared = use(variable)!;
      // After an exact key, a choice may ask the same selector again for its category.
      if (model.type === 'select' && model.selectors.length > 1) declared.uses++;
      while (!functionOf(declared.expression)) declared = declared.operand!;
      declared.selects = true;
    }
    visit({ ...model, declarations: [] }, { expression: ({ arg }) => void use(arg) });
    // A declaration that only renames another passes its uses on.
    for (const { expression, operand, uses } of [...this.#declared.values()].reverse()) {
      if (operand && !functionOf(expression)) operand.uses += uses - 1;
    }
  }

  #find(arg: Expression['arg']): Declared | undefined {
    return arg?.type === 'variable' ? this.#declared.get(nfc(arg.name)) : undefined;
  }

  pattern(pattern: Pattern): (string | number)[] {
    const misplaced = findMisplaced(
      pattern.map((part) => (typeof part === 'string' ? { type: 'text' } : (part as Part))),
    );
    return pattern.map((part, index) =>
      typeof part === 'string'
        ? part
        : part.type === 'markup'
          ? this.#markup(part, misplaced.has(index))
          : this.#placeholder(part),
    );
  }

  selector(variable: VariableRef): Packed {
    return this.#alias(this.#declaration(this.#find(variable)!), sourceOf(variable), 1);
  }

  #markup({ kind, name, options: written }: Markup, isMisplaced: boolean): number {
    const { 'u:id': id, 'u:dir': dir, ...rest } = literalOptions(written);
    if (dir !== undefined) refuse('it sets u:dir on markup');
    const options = Object.keys(rest).length ? rest : undefined;
    const part = { type: 'markup', kind, name, id, options };
    return this.table.add([isMisplaced ? 'misplacedMarkup' : 'markup', `#${name}`, null, part]);
  }

  #placeholder(expression: Expression): number {
    const declared = this.#find(expression.arg);
    if (functionOf(expression)) return this.#call(expression, declared).index;
    const arg = expression.arg!;
    if (arg.type === 'literal') return this.#value(arg).index;
    const source = sourceOf(arg);
    const packed = declared && this.#declaration(declared);
    if (packed?.settled) return this.#alias(packed, source).index;
    const implied = IMPLIED_FUNCTIONS.find((name) => this.replaced.has(name));
    if (implied) refuse(`{${source}} has no function, and a plugin supplies :${implied}`);
    return this.#add('bare', source, packed?.index ?? this.#operand(arg));
  }

  /** The same value under the name that a placeholder or a selector has for it. */
  #alias(packed: Packed, source: string, selects?: 1): Packed {
    if (packed.source === source) return packed;
    return {
      ...packed,
      source,
      index: this.table.add(['alias', source, null, { index: packed.index, selects }]),
    };
  }

  #declaration(declared: Declared): Packed {
    if (declared.packed) return declared.packed;
    const { expression, operand, uses, selects } = declared;
    if (operand && !functionOf(expression)) return this.#declaration(operand);
    const slot = uses > 1 ? ++this.#slots : undefined;
    return (declared.packed = functionOf(expression)
      ? this.#call(expression, operand, selects, slot)
      : this.#value(expression.arg!, slot));
  }

  /** An entry for a literal, or for a variable that has no declaration. */
  #value(arg: Literal | VariableRef, slot?: number): Packed {
    const source = sourceOf(arg);
    if (source.length > MAX_LITERAL) refuse(`it has a literal of over ${MAX_LITERAL} characters`);
    const text = arg.type === 'literal' ? arg.value : nfc(arg.name);
    return { source, index: this.table.add([arg.type, source, null, text, slot]) };
  }

  #operand(arg: Literal | VariableRef): string | number {
    return arg.type === 'variable' && isSimpleName(arg.name) ? arg.name : this.#value(arg).index;
  }

  /** @param operand A variable's name, or the index of the entry that gives the value. */
  #add(
    formatter: string,
    source: string,
    operand: string | number,
    settings?: unknown,
    slot?: number,
  ): number {
    if (typeof operand === 'string')
      return this.table.add([formatter, source, operand, settings, slot]);
    const index = this.table.add([formatter, source, null, settings]);
    return this.table.add(['chained', source, null, { index, from: operand }, slot]);
  }

  #call(
    expression: Expression,
    declared: Declared | undefined,
    selects = false,
    slot?: number,
  ): Packed {
    const called = functionOf(expression)!;
    const name = nfc(called.name);
    if (this.replaced.has(name)) refuse(`it calls :${name}, which a plugin supplies`);
    const { 'u:id': id, 'u:dir': dir = 'inherit', ...options } = literalOptions(called.options);
    const before = declared && this.#declaration(declared);
    if (before?.hasUnicodeOptions) refuse(`it passes u:dir or u:id on to :${name}`);
    const settled = settle(name, options, before?.settled);
    const arg = expression.arg ?? refuse(`:${name} has no operand`);
    const source = sourceOf(arg);
    const formatter =
      selects && this.#normalizes && name === 'string' ? 'normalizingString' : settled.formatter;
    const operand = before?.index ?? this.#operand(arg);
    const add = (keptIn?: number): number =>
      this.#add(formatter, source, operand, settingsOf(settled, selects), keptIn);
    if (id === undefined && dir === 'inherit') return { source, settled, index: add(slot) };

    const settings = { index: add(), ...unicodeSettings(settled, dir, id) };
    return {
      source,
      settled,
      hasUnicodeOptions: true,
      index: this.table.add(['unicode', source, null, settings, slot]),
    };
  }
}

/** An operand as its fallback shows it. */
const sourceOf = (arg: Literal | VariableRef): string =>
  arg.type === 'literal' ? `|${arg.value.replace(/[\\|]/g, '\\$&')}|` : `$${arg.name}`;

const literalOptions = (options: Options = {}): Record<string, string> =>
  Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      nfc(name),
      value.type === 'literal' ? value.value : refuse(`its option ${name} is a variable`),
    ]),
  );

function settingsOf(settled: Settled, selects: boolean): unknown {
  const { formatter, options, step } = settled;
  if (formatter === 'string' || formatter === 'date') return options;
  return { options, step, select: selects ? pluralType(settled) : undefined };
}

function unicodeSettings(
  { name, formatter }: Settled,
  dir: string,
  id: string | undefined,
): object {
  if (formatter === 'list') refuse(`it sets u:dir or u:id on :${name}`);
  if (dir === 'inherit') return { attributes: { id } };
  // The part of a number or a date has a direction, which attributes cannot take away.
  if (!Object.hasOwn(ISOLATES, dir) || (dir === 'auto' && formatter !== 'string'))
    refuse(`it sets u:dir=${dir} on :${name}`);
  return {
    isolate: ISOLATES[dir as 'auto'],
    attributes: { id, dir: dir === 'auto' ? undefined : dir },
  };
}
