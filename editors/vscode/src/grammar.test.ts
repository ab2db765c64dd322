import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

let grammar;
beforeAll(async () => {
  const wasm = createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm');
  await oniguruma.loadWASM(readFileSync(wasm));
  const path = new URL('../syntaxes/mf2.tmLanguage.json', import.meta.url);
  grammar = await new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => JSON.parse(readFileSync(path, 'utf8')),
  }).loadGrammar('source.mf2');
});

/** Each token as `scope(text)`, by one word of its scope. Braces are left out, and bars join their literal. */
function colours(message) {
  let state = textmate.INITIAL;
  return message
    .split('\n')
    .flatMap((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
        const text = line.slice(startIndex, endIndex).trim();
        const words = scopes.at(-1).split('.');
        if (!text || words[0] === 'punctuation') return [];
        const isNamedFirst = words[0] === 'variable' || words[0] === 'invalid';
        return `${isNamedFirst ? words[0] : words.at(-2)}(${text})`;
      });
    })
    .join(' ')
    .replace(/literal\(\|\) literal\((.*?)\)/g, 'literal(|$1)')
    .replaceAll(') literal(|)', '|)');
}

test.for([
  ['a variable', 'Hi {$name}!', 'text(Hi) variable($name) text(!)'],
  ['names beyond ASCII', '{$żółć.名-1}', 'variable($żółć.名-1)'],
  ['syntax characters in text', 'a $b :c @d | # * =', 'text(a $b :c @d | # * =)'],
  ['a keyword in a simple message', 'a\n.match $x', 'text(a) text(.match $x)'],
  ['escapes', '\\{a\\} \\\\ \\|', 'escape(\\{) text(a) escape(\\}) escape(\\\\) escape(\\|)'],
  ['a bad escape and a stray brace', 'a\\n}', 'text(a) invalid(\\) text(n) invalid(})'],
  [
    'a function with options',
    '{-1.5e3 :ns:f u:id=a b = $c d=2}',
    'numeric(-1.5e3) function(:ns:f) option(u:id) assignment(=) literal(a) option(b) assignment(=) variable($c) option(d) assignment(=) numeric(2)',
  ],
  [
    'an option over several lines',
    '{:f a\n=\nb c=1x}',
    'function(:f) option(a) assignment(=) literal(b) option(c) assignment(=) literal(1x)',
  ],
  ['a quoted literal with braces', '{|}\\|\n{|} a', 'literal(|}) escape(\\|) literal({|) text(a)'],
  [
    'attributes',
    '{$a @b @c=d}',
    'variable($a) attribute(@b) attribute(@c) assignment(=) literal(d)',
  ],
  [
    'markup',
    '{#a b=c}d{/a}{#br n=1/}',
    'tag(#a) option(b) assignment(=) literal(c) text(d) tag(/a) tag(#br) option(n) assignment(=) numeric(1) tag(/)',
  ],
  ['a quoted pattern', '\n  {{.a {$b}}}', 'text(.a) variable($b)'],
  [
    'declarations',
    '.input {$a :f}\n.local $b = {$a}\n{{c}}',
    'declaration(.input) variable($a) function(:f) declaration(.local) variable($b) assignment(=) variable($a) text(c)',
  ],
  [
    'variants',
    '.match $a $b\none |x y| {{{$a}}}\n* 1 {{b\n* c}}',
    'match(.match) variable($a) variable($b) key(one) literal(|x y|) variable($a) catch-all(*) key(1) text(b) text(* c)',
  ],
  ['a value that is not typed yet', '{:f a=} b', 'function(:f) option(a) assignment(=) text(b)'],
])('colours %s', ([, message, expected]) => {
  expect(colours(message)).toBe(expected);
});

test('a bidi mark before a keyword does not make the message a simple one', () => {
  expect(colours('\u200e.input {$a} {{}}')).toContain('declaration(.input)');
});
