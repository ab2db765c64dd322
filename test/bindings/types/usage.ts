// vue-tsc and svelte-check turn a component in a template into a `new`, as here.
import type { MessageSource } from '@mf2kit/packed';
import { createPackedContext as forSvelte } from '@mf2kit/svelte';
import { createPackedContext as forVue } from '@mf2kit/vue';
import type { Snippet } from 'svelte';
import { h } from 'vue';

declare const source: MessageSource<{
  title: {};
  hello: { name: string };
  'cart.items': { count: number };
}>;
declare const snippet: Snippet;
declare const target: Element;

const vue = forVue(source);
const svelte = forSvelte(source);

const inVue = vue.useTranslator().scope('cart');
export const fromVue: [string, boolean] = [inVue('items', { count: 1 }), inVue.isLoading];
// @ts-expect-error No such id.
inVue('title');
// @ts-expect-error The values are missing.
inVue('items');

new vue.Message({ id: 'title' });
new vue.Message({ id: 'hello', values: { name: h('b') } });
// @ts-expect-error No such id.
new vue.Message({ id: 'titel' });
// @ts-expect-error The values are missing.
new vue.Message({ id: 'hello' });
// @ts-expect-error These are another message's values.
new vue.Message({ id: 'hello', values: { count: 1 } });
// @ts-expect-error A node is no number.
new vue.Message({ id: 'cart.items', values: { count: h('b') } });

const inSvelte = svelte.useTranslator().scope('cart');
export const fromSvelte: [string, boolean] = [inSvelte('items', { count: 1 }), inSvelte.isLoading];
// @ts-expect-error No such id.
inSvelte('title');
// @ts-expect-error The values are missing.
inSvelte('items');

new svelte.Message({ target, props: { id: 'title' } });
new svelte.Message({ target, props: { id: 'hello', values: { name: snippet }, link: snippet } });
// @ts-expect-error No such id.
new svelte.Message({ target, props: { id: 'titel' } });
// @ts-expect-error The values are missing.
new svelte.Message({ target, props: { id: 'hello' } });
// @ts-expect-error These are another message's values.
new svelte.Message({ target, props: { id: 'hello', values: { count: 1 } } });
// @ts-expect-error A snippet is no number.
new svelte.Message({ target, props: { id: 'cart.items', values: { count: snippet } } });
