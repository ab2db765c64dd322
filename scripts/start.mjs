// `npm start` shows the example catalogue; `npm start -- ARGS` is `mf2 ARGS`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const mf2 = (args, options) =>
  spawnSync(process.execPath, [`${root}bin/mf2.js`, ...args], { stdio: 'inherit', ...options });

async function showExample() {
  const { createCatalog } = await import('../dist/index.js');
  const { readLocales } = await import('../dist/node.js');
  const catalog = createCatalog({
    locales: await readLocales(`${root}examples/catalog/locales`),
    bidiIsolation: 'none',
  });

  console.log('The message cart.items of examples/catalog, with count = 1, 2 and 25:\n');
  for (const locale of catalog.locales) {
    const translator = await catalog.load(locale);
    const texts = [1, 2, 25].map((count) => translator.format('cart.items', { count }));
    console.log(`  ${locale.padEnd(7)}${texts.join(`\n${' '.repeat(9)}`)}`);
  }
  console.log('\n$ mf2 check examples/catalog/locales');
  const checked = mf2(['check', 'examples/catalog/locales'], { cwd: root });
  console.log("\nTry your own: npm start -- format 'Hello, {$name}!' name=Ada");
  return checked;
}

const args = process.argv.slice(2);
// npm runs scripts in the package's folder, but paths mean the folder that the user is in.
const { status } = args.length > 0 ? mf2(args, { cwd: process.env.INIT_CWD }) : await showExample();
process.exitCode = status ?? 1;
