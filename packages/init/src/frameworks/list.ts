import type { App } from '../app.js';
import { reactGlue, svelteGlue, svelteKitGlue, vueGlue } from './binding.js';
import type { Glue } from './glue.js';
import { appRouterOf, nextGlue } from './next.js';
import { plainGlue } from './plain.js';
import { reactIntlGlue } from './react-intl.js';

const hasOnlyPagesRouter = (app: App): boolean =>
  !appRouterOf(app) && (app.has('pages') || app.has('src/pages'));

/** The most specific framework comes first. */
export function glueFor(app: App): Glue {
  if (app.uses('react-intl')) return reactIntlGlue(app);
  if (app.uses('next') && !hasOnlyPagesRouter(app)) return nextGlue(app);
  if (app.uses('@sveltejs/kit')) return svelteKitGlue(app);
  if (app.uses('react')) return reactGlue(app);
  if (app.uses('vue')) return vueGlue(app);
  if (app.uses('svelte')) return svelteGlue(app);
  return plainGlue(app);
}
