// How the placeholders and selectors of one source message are written in ICU, and read back.
// What ICU cannot say travels as a plain argument, so that the way back is always exact.
import { fromMF1 } from '@mf2kit/migrate';
import { isMessageError, MessageError } from '@mf2kit/model';
import type { Setting } from '../message/compare.js';
import { spell, toName, unspell } from '../message/names.js';
import { textOfToken, unknownToken } from '../message/pieces.js';
import { attempt } from '../message/read.js';
import type { Selector } from '../message/selectors.js';
import {
  callValue,
  inputValue,
  literalValue,
  toTable,
  valuePlaceholder,
  type Placeholder,
  type Value,
} from '../message/table.js';
import { poundOffsetOf, type IcuStyles } from './styles.js';

/** An ICU argument. With `poundOffset`, it is what `#` prints in a plural with that offset. */
export interface Argument {
  name: string;
  style?: string;
  poundOffset?: number;
  /** ICU would not print it as MF2 does. */
  isStandIn?: boolean;
}

/** The head of a `plural`, `selectordinal` or `select`. */
export interface Question {
  name: string;
  type: 'plural' | 'selectordinal' | 'select';
  offset: number;
}

/** The most that one `:offset` adds or subtracts, and the most that is read. */
const MAX_STEP = 99;
const MAX_OFFSET = 1000;

const idOf = ({ name, style, poundOffset }: Argument): string =>
  poundOffset ? `${name} #${poundOffset}` : `${name} ${style ?? ''}`;

export const idOfQuestion = ({ name, type, offset }: Question): string =>
  `${name} ${type} ${offset}`;

const call = (operand: Value, name: string, option?: string, value?: string | number): Value =>
  callValue(operand, { name, options: option ? [[option, literalValue(`${value}`)]] : [] });

export class Vocabulary {
  readonly #setting: Pick<Setting, 'master' | 'selection'>;
  readonly #styles: IcuStyles;
  /** The caller's variables, by the names that they have in ICU. */
  readonly #inputs = new Map<string, string>();
  readonly #arguments = new Map<string, Argument>();
  readonly #placeholders = new Map<string, Placeholder>();
  readonly #selectors = new Map<string, Value>();

  constructor(setting: Pick<Setting, 'master' | 'selection'>, styles: IcuStyles) {
    const { master, selection } = setting;
    this.#setting = setting;
    this.#styles = styles;
    const values = [...master.names.all].filter(([, { value }]) => value);
    const addInputs = (value: Value): void => {
      if (value.input !== undefined && !this.#inputs.has(nameInIcu(value.input)))
        this.#inputs.set(nameInIcu(value.input), value.input);
      for (const [, { input }] of value.call?.options ?? [])
        if (input) addInputs(inputValue(input));
    };
    for (const [, { value }] of values) addInputs(value!);

    const standIns: [string, Placeholder][] = [];
    for (const [name, placeholder] of values) {
      const argument = this.#exactArgument(placeholder.value!);
      if (argument && !this.#placeholders.has(idOf(argument))) this.#add(argument, placeholder);
      else standIns.push([name, placeholder]);
    }
    for (const [name, placeholder] of standIns) {
      const isFree = !this.#placeholders.has(idOf({ name }));
      this.#add({ name: isFree ? name : spell(placeholder), isStandIn: true }, placeholder);
    }

    const selectors = master.table.selectors.map((value) => selection.describe(value));
    for (const selector of selectors) {
      const { value, type, isPlain, subject } = selector;
      const isShared = selectors.some(
        (other) => other.subject === subject && other.identity !== selector.identity,
      );
      if (type === 'exact' || value.input === undefined || (isShared && !isPlain)) continue;
      const id = idOfQuestion(questionOf(selector, nameInIcu(value.input)));
      if (!this.#selectors.has(id) && this.#inputs.get(nameInIcu(value.input)) === value.input)
        this.#selectors.set(id, value);
    }
  }

  #add(argument: Argument, placeholder: Placeholder): void {
    this.#arguments.set(placeholder.key, argument);
    this.#placeholders.set(idOf(argument), placeholder);
  }

  #exactArgument(value: Value): Argument | undefined {
    const name = value.input;
    if (name === undefined || nameInIcu(name) !== name) return undefined;
    const poundOffset = poundOffsetOf(value);
    if (poundOffset !== undefined) return { name, style: 'number', poundOffset };
    const style = this.#styles(value);
    return style === undefined ? undefined : { name, style: style || undefined };
  }

  argumentOf(placeholder: Placeholder): Argument {
    const known = this.#arguments.get(placeholder.key);
    if (known) return known;
    const exact = placeholder.value && this.#exactArgument(placeholder.value);
    const readBack = exact && attempt(() => this.placeholderOf(exact));
    if (
      typeof readBack === 'object' &&
      !isMessageError(readBack) &&
      readBack.key === placeholder.key
    )
      return exact!;
    const name = this.#setting.master.names.nameOf(placeholder);
    return {
      name: this.#placeholders.has(idOf({ name })) ? spell(placeholder) : name,
      isStandIn: true,
    };
  }

  /** Throws if the source has no such argument, or MF2 has no such style. */
  placeholderOf(argument: Argument): Placeholder | string {
    const { name, style, poundOffset } = argument;
    const { names } = this.#setting.master;
    const known = this.#placeholders.get(idOf(argument));
    if (known) return known;
    const input = this.#inputs.get(name);
    if (!style) {
      const named = textOfToken({ kind: 'value', name }) ?? names.placeholderNamed(name);
      // In ICU, {count} is not the same as #. But {price} is surely the source's formatted price.
      const isNumber = typeof named === 'object' && named.value && poundOffsetOf(named.value) === 0;
      if (named !== undefined && !(isNumber && input !== undefined)) return named;
    }
    if (input === undefined) throw unknownToken({ kind: 'value', name }, names);
    const raw = inputValue(input);
    const value = poundOffset
      ? withOffset(raw, poundOffset)
      : style
        ? styled(raw, style)
        : call(raw, 'string');
    return names.counterpart(valuePlaceholder(value)) ?? valuePlaceholder(value);
  }

  /** What `#` stands for inside a plural. */
  poundOf(question: Question): Placeholder | string {
    const argument = { name: question.name, style: 'number', poundOffset: question.offset };
    const selector = this.selectorOf(question);
    if (this.#placeholders.has(idOf(argument)) || poundOffsetOf(selector) !== undefined)
      if (this.#inputs.has(question.name)) return this.placeholderOf(argument);
    const placeholder = valuePlaceholder(selector);
    return this.#setting.master.names.counterpart(placeholder) ?? placeholder;
  }

  /** @param keys The exact keys under it. ICU has none with a fraction. */
  questionOf(selector: Selector, keys: readonly string[]): Question {
    const { value, type, isPlain, identity } = selector;
    const isSelect = type === 'text' || keys.some((key) => !Number.isSafeInteger(Number(key)));
    if (value.input !== undefined && isSelect === (type === 'text')) {
      const question = questionOf(selector, nameInIcu(value.input));
      const found = attempt(() => this.selectorOf(question));
      const readBack = isMessageError(found) ? undefined : this.#setting.selection.describe(found);
      const isAsGood = type === 'exact' && isPlain && readBack?.isPlain;
      if (readBack?.value.input === value.input && (isAsGood || readBack.identity === identity))
        return question;
    }
    const name = spell({ key: value.key, value });
    return { name, type: isSelect ? 'select' : questionOf(selector, name).type, offset: 0 };
  }

  /** Throws if the source has no such argument. */
  selectorOf(question: Question): Value {
    const { name, type, offset } = question;
    const known = this.#selectors.get(idOfQuestion(question));
    if (known) return known;
    const spelt = unspell(name)?.value;
    if (spelt?.call)
      return this.#setting.master.table.selectors.find(({ key }) => key === spelt.key) ?? spelt;
    const input = this.#inputs.get(name);
    if (input === undefined)
      throw unknownToken({ kind: 'value', name }, this.#setting.master.names);
    const number = withOffset(inputValue(input), offset);
    if (type === 'select') return call(number, 'string');
    if (type === 'selectordinal') return call(number, 'number', 'select', 'ordinal');
    return offset ? number : call(number, 'number');
  }
}

/** ICU takes no dot or hyphen in a name. */
export const nameInIcu = (input: string): string =>
  /^[\p{L}\p{N}\p{M}_]+$/u.test(input) ? input : toName(input);

const questionOf = ({ type, offset }: Selector, name: string): Question => ({
  name,
  type: type === 'text' ? 'select' : type === 'ordinal' ? 'selectordinal' : 'plural',
  offset,
});

function withOffset(operand: Value, offset: number): Value {
  if (Math.abs(offset) > MAX_OFFSET)
    throw new MessageError('limit', `The offset ${offset} is beyond ${MAX_OFFSET}`);
  let value = operand;
  for (let left = Math.abs(offset); left > 0; left -= MAX_STEP)
    value = call(value, 'offset', offset > 0 ? 'subtract' : 'add', Math.min(left, MAX_STEP));
  return value;
}

/** A style that the source does not use is read as `mf2 convert` reads it. */
function styled(operand: Value, style: string): Value {
  const { attributes, value } = toTable(fromMF1(`{x, ${style}}`)).rows[0]!
    .sentence[0] as Placeholder;
  if (attributes)
    throw new MessageError('bad-option', `MF2 has no style like "${style}"`, {
      suggestion: "keep the source's style",
    });
  const rebase = ({ call: made, operand: inner }: Value): Value =>
    made ? callValue(rebase(inner!), made) : operand;
  return rebase(value!);
}
