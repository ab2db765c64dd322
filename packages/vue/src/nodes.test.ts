// What both bindings do is tested in test/bindings. Only Vue has components as markup.
import { createTranslator, markup } from '@mf2kit/packed';
import { expect, test } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { renderMessage } from './nodes.js';

const entry = (kind) => [
  'markup',
  '#b',
  null,
  { type: 'markup', kind, name: 'b', options: { id: 'x' } },
];
const table = [entry('open'), entry('close'), entry('standalone')];
const messages = { sale: [0, 'Sale', 1, 2] };
const t = createTranslator([{ version: 1, locale: 'en', dir: 'ltr', table, messages }], { markup });

const functional = (_, { slots }) => h('mark', slots.default?.() ?? 'none');
const stateful = { setup: (_, context) => () => functional(_, context) };

test.for([
  ['a functional', functional],
  ['a stateful', stateful],
])('%s component gets the text as its default slot, and no option', async ([, b]) => {
  const app = createSSRApp(() => h('p', renderMessage(t, 'sale', undefined, { b }, {})));
  expect(await renderToString(app)).toBe('<p><mark>Sale</mark><mark>none</mark></p>');
});
