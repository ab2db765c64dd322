import { load, negotiate } from 'virtual:mf2';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './app.vue';

/** Fills `index.html` in the visitor's language, and puts in the messages that hydration needs. */
export async function renderPage(template: string, acceptLanguage: string): Promise<string> {
  const messages = await load(negotiate(acceptLanguage));
  const { locale, dir } = messages[0];
  const body = await renderToString(createSSRApp(App, { messages }));
  // A message could hold "</script>".
  const json = JSON.stringify(messages).replaceAll('<', '\\u003c');
  return template
    .replace('<html', `<html lang="${locale}" dir="${dir}"`)
    .replace('id="messages">', (tag) => tag + json)
    .replace('id="app">', (tag) => tag + body);
}
