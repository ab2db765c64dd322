// React, Vue and Svelte have the same provider, component and hook.
import type { App } from '../app.js';
import { compiledMessagesOf, usesVite } from './compiled.js';
import type { Glue, SetupStep } from './glue.js';

const IMPORT = "import { MessageProvider, negotiate } from './i18n';";
const LOCALE = 'const locale = negotiate(navigator.languages);';
const HELLO = "t('hello', { name: 'Ada' })";

function glueOf(app: App, name: string, steps: SetupStep[], folder = app.codeFolder): Glue {
  const compiled = compiledMessagesOf(app);
  const messages = compiled.specifierFrom(folder);
  const module = `import { createPackedContext } from 'mf2kit/${name.toLowerCase()}';
import { load, translator } from '${messages}';

export { locales, negotiate } from '${messages}';
export const { MessageProvider, Message, useTranslator } = createPackedContext({ load, translator });
`;
  return {
    name: usesVite(app) ? `${name} and Vite` : name,
    files: { [`${folder}i18n.${app.extension}`]: module },
    steps: [...compiled.steps, ...steps],
  };
}

const showStep = (call: string, from = './i18n'): SetupStep => ({
  text: 'Show a message in any component inside it:',
  code: `import { useTranslator } from '${from}';\n\nconst t = useTranslator();\n<h1>${call}</h1>`,
});

export function reactGlue(app: App): Glue {
  const root = app.moduleAt(`${app.codeFolder}main`, `${app.codeFolder}index`);
  return glueOf(app, 'React', [
    {
      text: `Wrap the app in the provider${root ? `, in ${root}` : ''}:`,
      code: `${IMPORT}\n\n<MessageProvider locale={negotiate(navigator.languages)}>\n  <App />\n</MessageProvider>`,
    },
    showStep(`{${HELLO}}`),
  ]);
}

export const vueGlue = (app: App): Glue =>
  glueOf(app, 'Vue', [
    {
      text: "Wrap the root component's template in the provider:",
      code: `${IMPORT}\n${LOCALE}\n\n<MessageProvider :locale="locale">…</MessageProvider>`,
    },
    showStep(`{{ ${HELLO} }}`),
  ]);

export const svelteGlue = (app: App): Glue =>
  glueOf(app, 'Svelte', [
    {
      text: "Wrap the root component's markup in the provider:",
      code: `${IMPORT}\n${LOCALE}\n\n<MessageProvider {locale}>…</MessageProvider>`,
    },
    showStep(`{${HELLO}}`),
  ]);

export function svelteKitGlue(app: App): Glue {
  const steps = [
    {
      text: `Load the visitor's messages in src/routes/+layout.server.${app.extension}:`,
      code: `import { load as loadMessages, negotiate } from 'virtual:mf2';

export const load = async ({ request }) => ({
  messages: await loadMessages(negotiate(request.headers.get('accept-language') ?? '')),
});`,
    },
    {
      text: 'Wrap the pages in the provider, in src/routes/+layout.svelte:',
      code: `import { MessageProvider } from '$lib/i18n';
let { data, children } = $props();

<MessageProvider messages={data.messages} timeZone="UTC">{@render children()}</MessageProvider>`,
    },
    showStep(`{${HELLO}}`, '$lib/i18n'),
  ];
  return { ...glueOf(app, 'Svelte', steps, 'src/lib/'), name: 'SvelteKit' };
}
