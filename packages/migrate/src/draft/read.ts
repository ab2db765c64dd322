import {
  MessageDataModelError,
  type Declaration,
  type Expression,
  type Markup,
} from '@mf2kit/model';
import { positionIn } from '../conversion.js';
import { takeName } from '../nodes.js';
import { variablesOf } from '../variables-of.js';
import { parseDraft, type Draft } from './parse.js';

/** A valid draft message whose declarations follow today's rules: no name is declared twice. */
export interface ScopedDraft extends Draft {
  declarations: Declaration[];
  /** Every variable name in use. */
  taken: Set<string>;
}

/** The selectors and placeholders. */
export const bodyOf = ({ selectors, variants }: Draft): (Expression | Markup)[] => [
  ...selectors,
  ...variants.flatMap(({ value }) => value.filter((part) => typeof part !== 'string')),
];

type Fail = (tag: string, node: object, reason: string, suggestion: string) => never;

function checkVariants({ selectors, variants }: Draft, fail: Fail): void {
  const count = selectors.length;
  for (const variant of variants) {
    if (variant.keys.length === count) continue;
    const fix = `give it ${count}, one for each selector`;
    fail('variant-key-mismatch', variant, 'A variant has the wrong number of keys', fix);
  }
  if (!variants.some(({ keys }) => keys.every((key) => key === undefined))) {
    const fix = `add when ${'* '.repeat(count)}{…}`;
    fail('missing-fallback-variant', selectors[0]!, 'No variant has only * keys', fix);
  }
}

/** Renames each local that hides an earlier variable of the same name, which MF2 no longer allows. */
function scopeLocals(draft: Draft, fail: Fail): ScopedDraft {
  const body = bodyOf(draft);
  const locals = new Set(draft.declarations.map(({ name }) => name));
  const used = [...draft.declarations.map(({ value }) => value), ...body].flatMap(variablesOf);
  const taken = new Set([...locals, ...used.map(({ name }) => name)]);
  const current = new Map<string, string>();

  const declarations = draft.declarations.map(({ name, value }): Declaration => {
    const variables = variablesOf(value);
    const ownUses = variables.filter((each) => each.name === name);
    for (const each of variables) {
      if (locals.has(each.name) && !current.has(each.name) && each.name !== name) {
        const reason = `$${each.name} is used before its declaration`;
        fail('forward-reference', each, reason, `declare it before $${name}`);
      }
      each.name = current.get(each.name) ?? each.name;
    }
    const isFirst = !current.has(name);
    const isInput = isFirst && ownUses.length === 1 && ownUses[0] === value.arg;
    const newName = isInput || (isFirst && !ownUses.length) ? name : takeName(taken, name);
    current.set(name, newName);
    return { type: isInput ? 'input' : 'local', name: newName, value } as Declaration;
  });
  for (const each of body.flatMap(variablesOf)) each.name = current.get(each.name) ?? each.name;
  return { ...draft, declarations, taken };
}

/**
 * Throws Syntax and Data Model errors.
 * @param keepsPlural Whether `:plural` is the caller's own function, and not the old name of `:number`.
 */
export function readDraft(source: string, keepsPlural = false): ScopedDraft {
  const draft = parseDraft(source);
  const fail: Fail = (tag, node, reason, suggestion) => {
    const see =
      tag === 'forward-reference' ? 'migrating.md#from-the-early-draft' : `errors.md#${tag}`;
    throw new MessageDataModelError(
      { name: tag, description: '', lineage: [tag], see: `mf2kit/docs/${see}` },
      reason,
      { ...positionIn(source, draft.spans.get(node)!), suggestion },
    );
  };
  checkVariants(draft, fail);
  for (const node of [...draft.declarations.map(({ value }) => value), ...bodyOf(draft)]) {
    if (!keepsPlural && node.type === 'expression' && node.function?.name === 'plural')
      node.function.name = 'number';
  }
  return scopeLocals(draft, fail);
}

/**
 * Makes a function that computes something about an expression. If the operand is a local variable,
 * `answer` also gets the result for that variable's declaration.
 */
export function throughLocals<Answer>(
  declarations: readonly Declaration[],
  answer: (node: Expression, ofOperand: Answer | undefined) => Answer,
): (node: Expression) => Answer {
  const answers = new Map<string, Answer>();
  const ask = (node: Expression): Answer =>
    answer(node, node.arg?.type === 'variable' ? answers.get(node.arg.name) : undefined);
  for (const { name, value } of declarations) answers.set(name, ask(value));
  return ask;
}

/** The name of the last function that an expression's value went through. */
export const lastFunctionIn = ({ declarations }: ScopedDraft) =>
  throughLocals<string | undefined>(
    declarations,
    (node, earlier) => node.function?.name ?? earlier,
  );

/** A selector with no function compares its text. */
export const asString = (node: Expression): Expression => ({
  ...node,
  function: { type: 'function', name: 'string' },
});
