import { describe, expect, test } from 'vitest';
import { appWith, diagnosticsIn, findings, GLUE } from './test-support/app.js';

const EN = {
  hello: 'Hello, {$name}',
  terms: 'Read the {#link}terms{/link}',
  cart: { title: 'Cart', empty: 'Empty' },
};
const IDS = ['hello', 'terms', 'cart.title', 'cart.empty'];
const HEAD = `import { Message, MessageProvider, useTranslator } from './i18n.js'; const t = useTranslator();\n`;

/** The findings for one file. `anchor` makes sure that the code names some message. */
const check = (code, files = {}, config = {}, name = 'src/app.tsx') =>
  findings(
    {
      'locales/en.json': { anchor: 'Anchor', ...EN },
      'src/i18n.ts': `${GLUE} useTranslator()('anchor');`,
      [name]: code,
      ...files,
    },
    config,
  );

const isUnused = (finding) => finding.startsWith('unused-message');
const problems = async (...args: Parameters<typeof check>) =>
  (await check(...args)).filter((each) => !isUnused(each));
const unusedBut = (...used) =>
  IDS.filter((id) => !used.includes(id)).map((id) => `unused-message ${id}`);

describe('a call is followed', () => {
  // The id is wrong, so only a call that is really followed gives the error.
  test.for([
    ['t', `${HEAD} t('nope')`],
    ['a renamed t', `${HEAD} const say = t; say('nope')`],
    ['a renamed import', `import { useTranslator as use } from './i18n'; use()('nope')`],
    ['a namespace', `import * as i18n from './i18n'; i18n.useTranslator()('nope')`],
    ['a component in a namespace', `import * as i from './i18n'; <i.Message id='nope' />`],
    ['a renamed component', `import { Message as M } from '@/i18n'; <M id={'nope'} />`],
    ['require', `const { useTranslator: use } = require('./i18n'); use()('nope')`],
    ['import()', `import('./i18n').then((i18n) => i18n.useTranslator()('nope'))`],
    ['createElement', `${HEAD} React.createElement(Message, { id: 'nope' })`],
    ['a scope', `${HEAD} t.scope('cart')('nope')`],
    ['a branch', `${HEAD} t(x ? 'cart.title' : 'nope')`],
    ['a cast', `${HEAD} (t as any)!?.('nope' as never)`, `'nope' as never`],
    ['a parameter', `${HEAD} function row(say) { say('nope') } row(t)`],
    ['two calls', `${HEAD} const b = (y) => y('nope'); const a = (x) => b(x); a(t)`],
    ['recursion', `${HEAD} function a(x) { b(x) } function b(y) { a(y); y('nope') } a(t)`],
    ['a prop', `${HEAD} const Row = ({ say }) => say('nope'); <Row say={t} />`],
    [
      'memo',
      `${HEAD} import { memo } from 'react'; const R = memo((p) => p.say('nope')); <R say={t} />`,
    ],
    ['a hook of the app', `${HEAD} const useIt = () => ({ say: t }); useIt().say('nope')`],
    ['a later assignment', `${HEAD} let say; say('nope'); function init() { say = t }`],
    ['Next.js', `import { getTranslator } from 'mf2kit/next'; (await getTranslator())('nope')`],
    [
      'a catalogue',
      `import { createCatalog } from 'mf2kit'; const { format } = await createCatalog({}).load('en'); format('nope')`,
    ],
    ['a packed index', `import { translator } from 'virtual:mf2'; translator(packed)('nope')`],
    [
      'renderPacked',
      `${HEAD} import { renderPacked } from 'mf2kit/react/server'; renderPacked(t, 'nope')`,
    ],
    ['a fallback id', `${HEAD} t.format('gone', {}, { fallbackIds: ['nope'] })`],
    ['a compiled message', `import * as m from 'virtual:mf2/en'; m['nope']()`],
    ['a loader', `import { loaders } from 'virtual:mf2'; (await loaders[x]()).default['nope']()`],
    ['a module that is not compiled yet', `import { 'nope' as n } from './messages/en.js'`],
    ['formatMessage', `props.intl.formatMessage({ id: 'nope' })`],
    [
      'a renamed FormattedMessage',
      `import { FormattedMessage as F } from 'mf2kit/react-intl'; <F id='nope' />`,
    ],
    [
      'defineMessages, once',
      `import { defineMessages as d } from 'react-intl'; const m = d({ a: { id: 'nope' } }); intl.formatMessage(m.a)`,
    ],
  ])('through %s', async ([, code, at = `'nope'`]) => {
    expect(await problems(code)).toEqual([`unknown-message ${at}`]);
  });

  test('through a barrel and an alias of tsconfig.json', async () => {
    const files = {
      'tsconfig.json': '{ "references": [{ "path": "./app.json" }], /* Vite */ }',
      'app.json': { compilerOptions: { paths: { '@lib/*': ['./lib/*'] } } },
      'lib/text/index.ts': `export * from './hooks';`,
      'lib/text/hooks.ts': `export { useTranslator as useText } from '../../src/i18n';`,
    };
    const code = `import { useText } from '@lib/text'; useText()('nope')`;
    expect(await problems(code, files)).toEqual([`unknown-message 'nope'`]);
  });

  test.for([`import { useCart } from '@shop/text'; useCart()('nope')`, `useCart()('nope')`])(
    'by the name of an export: %s',
    async (code) => {
      const files = { 'src/text.ts': `${HEAD} export const useCart = () => t.scope('cart');` };
      expect(await problems(code, files)).toEqual([`unknown-message 'nope'`]);
    },
  );

  test('in a hidden folder of the app, but not in that of a tool', async () => {
    const code = `import { useTranslator } from 'mf2kit/next'; useTranslator()('nope')`;
    const files = { 'src/.well-known/a.ts': code, '.cache/a.ts': code, 'src/.next/a.ts': code };
    const app = { 'locales/en.json': EN, 'src/a.ts': `t('hello')`, ...files };
    const found = await findings(app, { sources: ['**'] }, { isInstalled: false });
    expect(found.filter((each) => !isUnused(each))).toEqual([`unknown-message 'nope'`]);
  });

  test('into a compiled folder, which is not read as code', async () => {
    const header = '// Generated by mf2 compile. Do not edit.\n';
    const files = { 'src/out/pl.js': `${header}export default { 'cart.empty': () => 'terms' };` };
    expect(await check(`import { hello } from './out/pl.js'; hello()`, files)).toEqual([
      'missing-value hello()',
      ...unusedBut('hello'),
    ]);
  });

  test.for([
    ['a shadowing function', `${HEAD} { const t = (x) => x; t('nope') }`],
    ['a parameter of unknown origin', `export const row = (t) => t('nope')`],
    ["another library's t", `import { t } from 'i18next'; t('nope')`],
    ["another library's Message", `import { Message } from 'ui'; <Message>Hi</Message>`],
    ['has', `${HEAD} t.has('nope')`],
    ['a comment', `${HEAD} // t('nope')`],
  ])('but %s is no error', async ([, code]) => {
    expect(await problems(code)).toEqual([]);
  });
});

describe('a message is kept', () => {
  test.for([
    ['by its id', `${HEAD} t('cart.title')`, 'cart.title'],
    ['in a scope', `${HEAD} t.scope('cart')('title')`, 'cart.title'],
    ['by a template', `${HEAD} t(\`cart.\${x}\`)`, 'cart.title cart.empty'],
    ['by a sum', `${HEAD} t(x + '.empty')`, 'cart.empty'],
    ['by any id in a scope', `${HEAD} t.scope('cart')(x)`, 'cart.title cart.empty'],
    ['in any scope', `${HEAD} t.scope(x)('title')`, 'cart.title'],
    ['by a table', `${HEAD} const ids = { a: 'cart.title' }; t(ids[x])`, 'cart.title'],
    ['by a list', `${HEAD} [{ id: 'cart.empty' }].map(({ id }) => t(id))`, 'cart.empty'],
    ['by a list given to t', `${HEAD} ['cart.empty'].map(t)`, 'cart.empty'],
    ['by an enum', `${HEAD} enum Id { A = 'cart.empty' } t(Id.A)`, 'cart.empty'],
    ['by a t of unknown origin', `export const row = ({ t: say }) => say('title')`, 'cart.title'],
    ['by any string', `export const menu = [{ label: 'cart.title' }]`, 'cart.title'],
    ['by any template', 'export const idOf = (x) => `cart.${x}`', 'cart.title cart.empty'],
    ['by a comment', `// mf2-keep hello, cart.* -- for terms`, 'hello cart.title cart.empty'],
    [
      'by a scope that is handed on',
      `${HEAD} import { menu } from 'ui'; menu(t.scope('cart'))`,
      'cart.title cart.empty',
    ],
    [
      'by an imported file',
      `import en from '../locales/en.json'; en.cart`,
      'cart.title cart.empty',
    ],
    ['not by an HTML attribute', `<p className="hello" id="terms" />`, ''],
    ['not by a list of dependencies', `${HEAD} useEffect(() => {}, [t])`, ''],
  ])('%s', async ([, code, used]) => {
    expect(await check(code)).toEqual(unusedBut(...used.split(' ')));
  });

  test('by a file that is imported, though it is not in sources', async () => {
    const files = { 'lib/row.js': `export const row = (t) => t('cart.' + x)` };
    expect(await check(`import '../lib/row'`, files)).toEqual(
      unusedBut('cart.title', 'cart.empty'),
    );
  });
});

describe('nothing is unused', () => {
  test.for([
    ['an id from elsewhere', `${HEAD} t(error.code)`, 'error.code'],
    ['a template with no text', `${HEAD} t(\`\${a}.\${b}\`)`, '`${a}.${b}`'],
    ['a list that grows', `${HEAD} const a = ['hello']; a.push(x); t(a[1])`, 'a[1]'],
    ['an object that changes', `${HEAD} const a = { b: 'terms' }; a.b = x; t(a.b)`, 'a.b'],
    ['a variable that changes', `${HEAD} let a = 'terms'; a += x; t(a)`, 'a'],
    ['spread arguments', `${HEAD} t(...args)`, '...args'],
    ['spread props', `${HEAD} <Message {...props} />`, 'props'],
    ['a wrapper that is not named', `${HEAD} export const say = (id) => t(id)`, 'id'],
    ['a t known only by its name', `export const row = (p) => p.t(p.id)`, 'p.id'],
    ['a t given to a package', `${HEAD} import { map } from 'zod-map'; map({ t })`, '{ t }'],
    ['a t that is stored', `${HEAD} window.say = t`, 'window.say'],
    ['a t that a class gives out', `${HEAD} class A { say() { return t } }`, 'say'],
    ['a t in a context', `${HEAD} <Context.Provider value={t} />`, 't'],
    ['a component under another name', `${HEAD} app.component('Text', Message)`, 'Message'],
    ['a bound t', `${HEAD} export const say = t.bind(null)`, 'bind'],
    ['a t called by call', `${HEAD} t.call(null, x)`, 'call'],
    ['a t in rest parameters', `${HEAD} function f(...all) {} f(t)`, 't'],
    ['a t that a promise gives', `${HEAD} new Promise((resolve) => resolve(t))`, 't'],
    ['any compiled message', `import * as m from 'virtual:mf2/en'; m[x]()`, 'x'],
    ['all compiled messages', `import * as m from 'virtual:mf2/en'; Object.values(m)`, 'm'],
    ['a descriptor from elsewhere', `intl.formatMessage(props.label)`, 'props.label'],
    ["a descriptor's id", `<FormattedMessage id={x} />`, 'x'],
    ['intl.messages', `intl.messages[x]`, 'x'],
  ])('with %s', async ([, code, at]) => {
    expect(await check(code)).toEqual([`untraced-id ${at}`]);
  });

  test.for([
    ['does not parse', 'src/bad.ts', 'const = 1', 'Unexpected token'],
    ['is in another language', 'src/page.astro', '<p />', 'There is no reader for .astro'],
    ['is not UTF-8', 'src/old.js', Buffer.from('"\xe9 "', 'latin1'), 'not UTF-8'],
    ['is nested without end', 'src/deep.js', '['.repeat(50_000), 'nested too deeply'],
    ['has a Pug template', 'src/a.vue', '<template lang="pug">p</template>', 'template is pug'],
    ['is broken Vue', 'src/a.vue', '<template><p></template>', 'missing end tag'],
    ['is broken Svelte', 'src/a.svelte', '{#if a}', 'Block was left open'],
  ])('if a file %s', async ([, name, text, words]) => {
    const files = { 'locales/en.json': EN, 'src/a.ts': `t('hello')`, [name as string]: text };
    const { diagnostics } = await diagnosticsIn(appWith(files));
    expect(diagnostics).toMatchObject([
      { rule: 'unread-source', file: name, message: expect.stringContaining(words as string) },
    ]);
  });

  test('if the compiler of a component is not installed', async () => {
    const files = { 'locales/en.json': EN, 'src/a.vue': '<template />' };
    expect(await findings(files, {}, { isInstalled: false })).toEqual(['unread-source']);
  });

  test('if the code names no message at all', async () => {
    expect(await findings({ 'locales/en.json': EN, 'src/a.ts': '' })).toEqual(['untraced-id']);
  });

  test.for([
    ['above', `// mf2-keep cart.*\nt(\nx)`],
    ['beside', `t(x) // mf2-keep cart.*`],
    ['in JSX', `<p>\n{/* mf2-keep cart.* */}\n<Message\nid={x} /></p>`],
  ])('until a comment %s says which ids are meant', async ([, code]) => {
    expect(await check(HEAD + code)).toEqual(unusedBut('cart.title', 'cart.empty'));
  });

  test('if the comment is about another line', async () => {
    expect(await check(`${HEAD}t(x) // mf2-keep cart.*\nt(y)`)).toEqual(['untraced-id y']);
  });
});

describe('values and components', () => {
  test.for([
    [`t('hello')`, `missing-value 'hello'`],
    [`t('hello', { nmae })`, `missing-value 'hello'`],
    [`<Message id="hello" />`, `missing-value "hello"`],
    [`intl.formatMessage({ id: 'hello' })`, `missing-value 'hello'`],
    [
      `const m = defineMessages({ a: { id: 'hello' } }); intl.formatMessage(m.a, {})`,
      'missing-value m.a',
    ],
    [`<Message id="terms" components={{ b }} />`, `missing-component "terms"`],
    [`t.render('terms')`, `missing-component 'terms'`],
    [`<FormattedMessage id="terms" />`, `missing-component "terms"`],
    [`t(\`nope.\${x}\`)`, 'unknown-message `nope.${x}`'],
  ])('%s is an error', async ([code, finding]) => {
    expect(await problems(HEAD + code)).toEqual([finding]);
  });

  test.for([
    `t('hello', { name })`,
    `t('hello', user)`,
    `t('hello', { ...user })`,
    `t('hello', { [key]: 1 })`,
    `t('terms')`,
    `<Message id="terms" components={{ link: 'a' }} />`,
    `<Message id="terms" components={mine} />`,
    `<MessageProvider components={{ link: 'a' }}><Message id="terms" /></MessageProvider>`,
    `<MessageProvider components={props.all}><Message id="terms" /></MessageProvider>`,
    `<FormattedMessage id="terms" values={{ link }} />`,
    `<IntlProvider defaultRichTextElements={{ link }}><FormattedMessage id="terms" /></IntlProvider>`,
    `const m = defineMessages({ a: { id: 'hello' } }); <FormattedMessage {...m.a} values={{ name }} />`,
  ])('%s is none', async (code) => {
    expect(await problems(HEAD + code)).toEqual([]);
  });

  test('a dotted variable may be given whole, or by its object', async () => {
    const files = { 'locales/en.json': { anchor: '', a: '{$user.name}' } };
    const code = `${HEAD} t('a', { user }); t('a', { 'user.name': 1 }); t("a", { use })`;
    expect(await problems(code, files)).toEqual(['missing-value "a"']);
  });
});

describe('a wrapper', () => {
  test.for([
    ['t', `export const mine = (id, values) => t(id, values); mine('nope')`],
    ['t', `this.i18n.mine('nope')`],
    ['useTranslator', `import { mine } from 'ours'; mine()('nope')`],
    ['scope', `import { mine } from 'ours'; mine('cart')('title'); mine('cart')('nope')`],
    ['Message', `function Mine({ id }) { return <Message id={id} /> } <Mine id='nope' />`],
    ['Message', `const Mine = memo((props) => <Message {...props} />); <Mine id='nope' />`],
    ['formatMessage', `const mine = (d) => intl.formatMessage(d); mine({ id: 'nope' })`],
    ['FormattedMessage', `const Mine = (p) => <FormattedMessage {...p} />; <Mine id='nope' />`],
    ['defineMessages', `mine({ a: { id: 'nope' } })`],
  ])('of %s is read where it is called: %s', async ([kind, code]) => {
    const config = { wrappers: { mine: kind, Mine: kind } };
    expect(await problems(HEAD + code, {}, config)).toEqual([`unknown-message 'nope'`]);
  });
});

describe('descriptors with no id', () => {
  const files = {
    'locales/en.json': { 'shop.Cart.title': 'Cart', 'shop.Cart.old': 'Old' },
    'src/shop/Cart/index.tsx': `defineMessages({ title: 'Cart' }); defineMessages({ title: { defaultMessage: 'Cart' } })`,
  };

  test('are reported once, and make nothing unused', async () => {
    expect(await findings(files)).toEqual([`untraced-id 'Cart'`]);
  });

  test('get their ids from generatedIds', async () => {
    const generatedIds = { pattern: '[folder].[key]', root: 'src' };
    expect(await findings(files, { generatedIds })).toEqual(['unused-message shop.Cart.old']);
  });
});

describe('components', () => {
  const script = `import { Message, useTranslator } from './i18n'; const say = useTranslator(); const ids = ['cart.title'];`;
  const vue = (template) =>
    `<script setup lang="ts">${script}</script><template>${template}</template>`;
  const svelte = (template) => `<script lang="ts">${script}</script>\n${template}`;

  test.for([
    [`{{ say('nope') }}`, `unknown-message 'nope'`],
    [`<p v-if="a &amp;&amp; b" :title="say('nope' as any)" />`, `unknown-message 'nope' as any`],
    [`<p @click="a++; say('nope')" />`, `unknown-message 'nope'`],
    [`<Message id="nope" />`, `unknown-message "nope"`],
    [`<message :id="'hello'" :values="{}" />`, `missing-value 'hello'`],
    [`<Message id="terms"><template #b>x</template></Message>`, `missing-component "terms"`],
    [`<Message id="terms"><template #link="{ children }">x</template></Message>`],
    [`<p v-for="(id, n) in ids" :key="n">{{ say(id) }}</p>`],
    [`<List #row="{ ids }">{{ say(ids[0]) }}</List>`, 'untraced-id ids[0]'],
    [`<Message v-bind="props" />`, 'untraced-id props'],
    [`<Row :t="say" />`],
    [`<Row :tell="say" />`, 'untraced-id say'],
    [`\n<!-- mf2-keep cart.* -->\n{{ say(x) }}`],
  ])('Vue: %s', async ([template, ...expected]) => {
    expect(await problems(vue(template), {}, {}, 'src/App.vue')).toEqual(expected);
  });

  test.for([
    [`{say('nope')}`, `unknown-message 'nope'`],
    [`{#if a}x{:else if b}<p title="a {say('nope')}"></p>{/if}`, `unknown-message 'nope'`],
    [`{#await p then v}{@html say('nope')}{:catch e}x{/await}`, `unknown-message 'nope'`],
    [`{#key a}{@const cart = say.scope('cart')}{cart('nope')}{/key}`, `unknown-message 'nope'`],
    [`<svelte:head><title>{say('nope')}</title></svelte:head>`, `unknown-message 'nope'`],
    [`<p onclick={() => say('nope')} style:color={a} class:b></p>`, `unknown-message 'nope'`],
    [`<Message id="nope" />`, `unknown-message "nope"`],
    [`<Message id="cart.{x}" />`],
    [`<Message id="hello" />`, `missing-value "hello"`],
    [`<Message id="terms" />`, `missing-component "terms"`],
    [`<Message id="terms">{#snippet link(c: any)}{@render c()}{/snippet}</Message>`],
    [`<Message id="terms" {link} />`],
    [`{#each ids as id, n (id)}{say(id)}{:else}x{/each}`],
    [`{#snippet row(ids)}{say(ids[0])}{/snippet}`, 'untraced-id ids[0]'],
    [`<Message {id} />`, 'untraced-id id'],
    [`<!-- mf2-keep cart.* -->\n{say(x)}`],
    [`<style lang="scss">\n$a: 1px; // b\n</style>`],
  ])('Svelte: %s', async ([template, ...expected]) => {
    expect(await problems(svelte(template), {}, {}, 'src/App.svelte')).toEqual(expected);
  });
});

test.for([
  ['a.js', `// @flow\nfunction f(a: ?string) { return <b /> }`],
  ['a.ts', `const a = <string>b; @d class A { constructor(@i() private x: T) {} @e() f?: T }`],
  ['a.ts', `export @d class A { accessor b = 1 } namespace N { export const c = 1 }`],
  ['a.cjs', `#!/usr/bin/env node\nwith (a) { var package = 010 } return`],
  ['a.mjs', `\uFEFFimport a from './a.json' assert { type: 'json' };\r\n`],
  ['a.js', `const a = ${Array(1000).fill('b').join(' + ')}`],
  ['a.js', `let all = {}; all = { ...all, b: 1 }; all.c(all.d); let s = 'a'; s = s + s;`],
])('reads the syntax of %s (%#)', async ([name, code]) => {
  expect(await problems(code, {}, {}, `src/${name}`)).toEqual([]);
});

test('sources that match nothing are an error of the configuration', async () => {
  await expect(findings({ 'locales/en.json': EN })).rejects.toThrow('No file of code matches');
});

test('a glob with ! leaves files out', async () => {
  const config = { sources: ['./src/**/*.{ts,tsx}', '!**/*.test.ts'] };
  expect(await problems('', { 'src/a.test.ts': 'const =' }, config)).toEqual([]);
});

test('an id that is a group gets one of its messages as the advice', async () => {
  const files = { 'locales/en.json': EN, 'src/i18n.ts': GLUE, 'src/app.ts': `${HEAD} t('cart')` };
  const { diagnostics } = await diagnosticsIn(appWith(files));
  const { suggestion } = diagnostics.find(({ rule }) => rule === 'unknown-message');
  expect(suggestion).toBe('name one of them, such as "cart.title"');
});
