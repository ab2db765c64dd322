import { MessageResolutionError, type Literal, type VariableRef } from '@mf2kit/model';
import { didYouMean, lookUp, nfc } from '@mf2kit/model/internal';
import {
  fail,
  type Call,
  type Declared,
  type PreparedExpression,
  type Reference,
  type Setting,
  type Site,
} from './call.js';

/** If a variable refers to a declaration, that is added to `needs`. */
export function prepareReference(
  setting: Setting,
  node: Literal | VariableRef,
  needs?: Declared[],
): Reference {
  const isLiteral = node.type === 'literal';
  const text = isLiteral ? node.value : nfc(node.name);
  const declared = isLiteral ? undefined : setting.declared?.get(text);
  if (declared) needs?.push(declared);
  return { isLiteral, text, declared };
}

/** Gives a `Resolved`, a `Failure`, or a value as the caller gave it; never `undefined`. */
export function resolveExpression(call: Call, expression: PreparedExpression): unknown {
  const { operand, apply } = expression;
  const value = operand && resolveReference(call, expression, operand);
  return apply ? apply(call, value) : value;
}

export function resolveReference(
  call: Call,
  site: Site,
  { isLiteral, text, declared }: Reference,
): unknown {
  if (isLiteral) return text;
  if (!declared) return resolveExternal(call, site, text);
  // A declaration is evaluated at most once, on first need.
  const { index, needs, expression } = declared;
  if (call.locals[index] === undefined) {
    if (needs.length) resolveAll(call, [declared]);
    else call.locals[index] = resolveExpression(call, expression);
  }
  return call.locals[index];
}

function resolveExternal(call: Call, site: Site, name: string): unknown {
  let cause;
  let suggestion;
  try {
    const value = lookUp(call.values, name, call);
    if (value !== undefined) return value;
    // Each suggestion reads every name, so only the first errors of a call get one.
    if (call.setting.errors.length < call.firstError + 10)
      suggestion = didYouMean(name, Object.keys(call.values ?? {}), '$');
  } catch (thrown) {
    cause = thrown;
  }
  return fail(
    call,
    site,
    new MessageResolutionError('unresolved-variable', `$${name} has no value`, {
      cause,
      suggestion,
    }),
  );
}

/** A chain of declarations may be thousands long, so it is walked with a stack, deepest first. */
function resolveAll(call: Call, stack: Declared[]): void {
  const { locals } = call;
  for (let height; (height = stack.length);) {
    const { index, needs, expression } = stack[height - 1]!;
    if (locals[index] === undefined) {
      for (const need of needs) if (locals[need.index] === undefined) stack.push(need);
      if (stack.length > height) continue;
      locals[index] = resolveExpression(call, expression);
    }
    stack.pop();
  }
}
