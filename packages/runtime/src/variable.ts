import { MessageResolutionError, type Literal, type VariableRef } from '@mf2kit/model';
import { didYouMean, lookUp, nfc } from '@mf2kit/model/internal';
import { fail, type Call, type Declared, type Resolver, type Setting, type Site } from './call.js';

/** Prepares a literal or a variable. The declaration that it refers to, if any, joins `needs`. */
export function prepareValue(
  setting: Setting,
  site: Site,
  node: Literal | VariableRef,
  needs: Declared[],
): Resolver {
  if (node.type === 'literal') return () => node.value;
  const name = nfc(node.name);
  const declared = setting.declared.get(name);
  if (declared) {
    needs.push(declared);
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
  if (locals[wanted.index] === undefined) {
    const stack = [wanted];
    for (let top; (top = stack[stack.length - 1]);) {
      const height = stack.length;
      for (const need of top.needs) if (locals[need.index] === undefined) stack.push(need);
      if (stack.length > height) continue;
      stack.pop();
      if (locals[top.index] === undefined) locals[top.index] = top.resolve(call);
      if (height === 1) break;
    }
  }
  return locals[wanted.index];
}
