import { load, negotiate } from 'virtual:mf2';
import { render } from 'svelte/server';
import App from './app.svelte';

/** Fills `index.html` in the visitor's language, and puts in the messages that hydration needs. */
export async function renderPage(template: string, acceptLanguage: string): Promise<string> {
  const messages = await load(negotiate(acceptLanguage));
  const { locale, dir } = messages[0];
  const { body } = render(App, { props: { messages } });
  // A message could hold "</script>".
  const json = JSON.stringify(messages).replaceAll('<', '\\u003c');
  return template
    .replace('<html', `<html lang="${locale}" dir="${dir}"`)
    .replace('id="messages">', (tag) => tag + json)
    .replace('id="app">', (tag) => tag + body);
}
