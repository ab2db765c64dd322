// A message as nested ICU choices, with a whole sentence at the end of each branch.
import type { Form, Grid } from '../message/grid.js';
import type { Master } from '../message/master.js';
import { pairMarkup } from '../message/pieces.js';
import { isExactKey } from '../message/plural-cases.js';
import { isCategory } from '../message/selectors.js';
import type { Key, Placeholder, Sentence } from '../message/table.js';
import { printKey } from '../units/unit-id.js';
import type { Question, Vocabulary } from './vocabulary.js';

interface Choice extends Question {
  branches: Map<string, Branch>;
}

type Branch = Choice | Sentence;

/** Hears of a part that ICU would not treat as MF2 does. It still comes back as it was. */
export type OnStandIn = (what: string) => void;

const UNSAFE_IN_KEY =
  /[\p{Pattern_Syntax}\p{White_Space}\p{Pattern_White_Space}\p{Cc}\p{Cs}]|^_(?=_proto)/gu;

const describe = ({ value, markup }: Placeholder): string => {
  if (markup) return 'markup that is not closed in order';
  if (!value!.call) return value!.input === undefined ? 'a literal' : 'this variable by its name';
  return `this use of :${value!.call.name}`;
};

export function toIcu(
  grid: Grid,
  sentenceOf: (form: Form) => Sentence,
  master: Master,
  vocabulary: Vocabulary,
  onStandIn: OnStandIn = () => {},
): string {
  const questions = grid.columns.map(({ selector, keys }) => {
    const question = vocabulary.questionOf(selector, keys);
    if (!selector.isPlain || question.name !== selector.value.input)
      onStandIn(`this choice by :${selector.value.call!.name}`);
    return question;
  });

  function keyOf(key: Key, { type, offset }: Question): string {
    if (type !== 'select') return isExactKey(key) ? `=${Number(key) + offset}` : (key ?? 'other');
    const printed = printKey(key, UNSAFE_IN_KEY);
    if (key !== undefined && printed !== key)
      onStandIn('a key with punctuation, or the key "other"');
    return printed;
  }

  function branchOf(forms: Form[], at: number): Branch {
    const question = questions[at];
    if (!question) return sentenceOf(forms[0]!);
    const byKey = new Map<Key, Form[]>();
    for (const form of forms) {
      if (!byKey.has(form.keys[at])) byKey.set(form.keys[at], []);
      byKey.get(form.keys[at])!.push(form);
    }
    // A plural with only "other" stays where the source has one, since platforms compare the two.
    const { subject } = grid.columns[at]!.selector;
    const isFirst = grid.columns[at - 1]?.selector.subject !== subject && forms[0]!.samples[at];
    if (byKey.size === 1 && (!isFirst || !byKey.has(undefined))) return branchOf(forms, at + 1);
    const branches = new Map(
      Array.from(byKey, ([key, some]) => [keyOf(key, question), branchOf(some, at + 1)]),
    );
    if (!branches.has('other')) branches.set('other', [...branches.values()].at(-1)!);
    return joinExactKeys({ ...question, branches });
  }

  function print(branch: Branch, plural?: Question): string {
    if (Array.isArray(branch)) return printSentence(branch, plural);
    const { name, type, offset, branches } = branch;
    const inner = type === 'select' ? undefined : branch;
    const texts = Array.from(branches, ([key, each]) => `${key} {${print(each, inner)}}`);
    return `{${name}, ${type}, ${offset ? `offset:${offset} ` : ''}${texts.join(' ')}}`;
  }

  function printSentence(sentence: Sentence, plural: Question | undefined): string {
    const starts = pairMarkup(sentence);
    const paired = new Set(starts.values());
    const tagAt = (at: number): string => master.names.nameOf(sentence[at] as Placeholder);
    const parts = sentence.map((part, at) => {
      if (typeof part === 'string') return quote(part, !!plural);
      if (paired.has(at)) return `<${tagAt(at)}>`;
      if (starts.has(at)) return `</${tagAt(starts.get(at)!)}>`;
      if (part.markup?.kind === 'standalone') return `<${tagAt(at)}></${tagAt(at)}>`;
      const { name, style, poundOffset, isStandIn } = vocabulary.argumentOf(part);
      if (isStandIn) onStandIn(describe(part));
      const isPound = plural?.name === name && plural.offset === poundOffset;
      if (isPound && (vocabulary.poundOf(plural) as Placeholder).key === part.key) return '#';
      if (poundOffset) return `{${name}, plural, offset:${poundOffset} other {#}}`;
      return style ? `{${name}, ${style}}` : `{${name}}`;
    });
    return parts.join('');
  }

  return print(branchOf(grid.forms, 0));
}

/** ICU asks for the exact number and for its category in one plural, where MF2 may need two. */
function joinExactKeys(outer: Choice): Choice {
  const inner = outer.branches.get('other')!;
  const exact = [...outer.branches].filter(([key]) => key !== 'other');
  const canJoin =
    !Array.isArray(inner) &&
    inner.name === outer.name &&
    outer.type !== 'select' &&
    inner.type !== 'select' &&
    !exact.some(([key]) => isCategory(key) || inner.branches.has(key));
  return canJoin ? { ...inner, branches: new Map([...exact, ...inner.branches]) } : outer;
}

/** An apostrophe is doubled only where it would start a quotation, so that "don't" stays readable. */
function quote(text: string, isInPlural: boolean): string {
  return text.replace(/[{}<>#']+/g, (run, offset: number) => {
    const next = text[offset + run.length];
    const startsTag = run.endsWith('<') && (next === undefined || /[a-z/]/i.test(next));
    const at = run.search(isInPlural ? /[{}#]/ : /[{}]/);
    const first = at >= 0 ? at : startsTag ? run.length - 1 : run.length;
    const doubled = (part: string): string => part.replaceAll("'", "''");
    if (first < run.length) return `${doubled(run.slice(0, first))}'${doubled(run.slice(first))}'`;
    return run === "'" && next !== undefined ? run : doubled(run);
  });
}
