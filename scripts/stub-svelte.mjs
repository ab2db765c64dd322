// Lets Node import `mf2kit/svelte` to list its exports, by taking each component for an empty one.
import { register } from 'node:module';

const hooks = `export const load = (url, context, next) => url.endsWith('.svelte')
  ? { format: 'module', source: 'export default () => {}', shortCircuit: true }
  : next(url, context);`;
register(`data:text/javascript,${encodeURIComponent(hooks)}`);
