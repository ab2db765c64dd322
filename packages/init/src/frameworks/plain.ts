import type { App } from '../app.js';
import { compiledMessagesOf, usesVite } from './compiled.js';
import type { Glue } from './glue.js';

/** With no framework there is nothing to join: the compiled index has all that an app calls. */
export function plainGlue(app: App): Glue {
  const compiled = compiledMessagesOf(app);
  const requested = usesVite(app) ? 'navigator.languages' : "'en-US'";
  const show = {
    text: 'Show a message:',
    code: `import { load, negotiate, translator } from '${compiled.specifierFrom(app.codeFolder)}';

const t = translator(await load(negotiate(${requested})));
t('hello', { name: 'Ada' });`,
  };
  return {
    name: usesVite(app) ? 'Vite' : 'no framework',
    files: {},
    steps: [...compiled.steps, show],
  };
}
