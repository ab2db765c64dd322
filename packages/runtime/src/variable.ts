import { MessageResolutionError, type Literal, type VariableRef } from '@mf2kit/model';
import { didYouMean, lookUp, nfc } from '@mf2kit/model/internal';
import { fail, type Call, type Declared, type Resolver, type Setting, type Site } from './call.js';

/** Prepares a literal or a variable. The declaration that it refers to, if any, joins `needs`. */
export function prepareValue(
  setting: Setting,
  site: Site,
  node: Literal | VariableRef,
  needs?: Declared[],
): Resolver {
  if (node.type === 'literal') return () => node.value;
  const name = nfc(node.name);
  const declared = setting.declared?.get(name);
  if (declared) {
    needs?.push(declared);
    return (call) => resolveDeclared(call, declared);
  }
  return (call) => {
    let cause;
    let suggestion;
    try {
      const value = lookUp(call.values, name);
      if (value !== undefined) return value;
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
  };
}

/** Evaluates at most once, on first need. A chain may be thousands long, so it does not recurse. */
function resolveDeclared(call: Call, wanted: Declared): unknown {
  const { locals } = call;
  if (locals[wanted.index] !== undefined) return locals[wanted.index];
  if (wanted.needs.length) {
    const stack = [...wanted.needs];
    for (let height; (height = stack.length);) {
      const { index, needs, resolve } = stack[height - 1]!;
      if (locals[index] === undefined) {
        for (const need of needs) if (locals[need.index] === undefined) stack.push(need);
        if (stack.length > height) continue;
        locals[index] = resolve(call);
      }
      stack.pop();
    }
  }
  return (locals[wanted.index] = wanted.resolve(call));
}
