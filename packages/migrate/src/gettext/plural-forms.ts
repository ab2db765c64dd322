// The `Plural-Forms` header of a PO file: a C expression that gives the index of a count's form.
// https://www.gnu.org/software/gettext/manual/html_node/Plural-forms.html
import { MessageSyntaxError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';

type Evaluate = (n: number) => number;

export interface PluralForms {
  count: number;
  indexOf: Evaluate;
}

/** What gettext uses for the `msgid`s, and for a file with no such header. */
export const ENGLISH_FORMS: PluralForms = { count: 2, indexOf: (n) => Number(n !== 1) };

/** Real rules have under 400 characters. The limits bound the recursion. */
const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;

/** From the loosest binding to the tightest. */
const OPERATORS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

function fail(reason: string): never {
  throw new MessageSyntaxError('syntax-error', `The file's Plural-Forms ${reason}`, {
    suggestion: 'write it as in "nplurals=2; plural=(n != 1);"',
  });
}

function parseExpression(text: string): Evaluate {
  const tokens = text.match(/\d+|\w+|\|\||&&|[=!<>]=|\S/g) ?? [];
  let at = 0;
  const eat = (token: string): boolean => tokens[at] === token && ++at > 0;
  const unexpected = (): never =>
    fail(at < tokens.length ? `has an unexpected ${show(tokens[at])}` : 'ends too early');

  /** conditional = binary ["?" conditional ":" conditional] */
  function conditional(): Evaluate {
    const test = binary(0);
    if (!eat('?')) return test;
    const ifTrue = conditional();
    const ifFalse = eat(':') ? conditional() : unexpected();
    return (n) => (test(n) ? ifTrue(n) : ifFalse(n));
  }

  /** binary = unary *(operator unary) */
  function binary(level: number): Evaluate {
    const operators = OPERATORS[level];
    if (!operators) return unary();
    let result = binary(level + 1);
    while (Object.hasOwn(operators, tokens[at] ?? '')) {
      const [left, apply, right] = [result, operators[tokens[at++]!]!, binary(level + 1)];
      result = (n) => Number(apply(left(n), right(n)));
    }
    return result;
  }

  /** unary = "!" unary / "(" conditional ")" / "n" / number */
  function unary(): Evaluate {
    if (eat('n')) return (n) => n;
    if (eat('!')) {
      const operand = unary();
      return (n) => Number(!operand(n));
    }
    if (eat('(')) {
      if (++depth > MAX_DEPTH) fail(`is nested more than ${MAX_DEPTH} deep`);
      const inner = conditional();
      depth--;
      return eat(')') ? inner : unexpected();
    }
    const value = /^\d+$/.test(tokens[at] ?? '') ? Number(tokens[at++]) : unexpected();
    return () => value;
  }

  let depth = 0;
  const evaluate = conditional();
  return at < tokens.length ? unexpected() : evaluate;
}

/** Throws a `syntax-error`, also later from `indexOf` if the rule gives a form that does not exist. */
export function parsePluralForms(header: string): PluralForms {
  if (header.length > MAX_LENGTH) fail('has more than 2,000 characters');
  const count = Number(/\bnplurals\s*=\s*(\d+)/.exec(header)?.[1]);
  const expression = /\bplural\s*=([^;]*)/.exec(header)?.[1];
  if (!count || expression === undefined) fail(`is ${show(header)}, which is not a rule`);
  const evaluate = parseExpression(expression);
  return {
    count,
    indexOf(n) {
      const index = evaluate(n);
      return index >= 0 && index < count
        ? index
        : fail(`gives the form ${index} for ${n}, but nplurals is ${count}`);
    },
  };
}
