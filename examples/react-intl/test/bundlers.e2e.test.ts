import { execFileSync, execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../test/chromium.js';
import { freshEnv } from '../../../test/packaging/workspace.js';
import { serve } from '../../next/test/app.js';
import { copyApp, drive, MF1_PARSER, scriptsIn, visit } from './app.js';

const address = { host: '127.0.0.1', port: 0 };
const env = { ...freshEnv(), NODE_ENV: 'production' };
let browser;

beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

async function driveBuilt(root) {
  const headers = { 'content-security-policy': "default-src 'self'; img-src data:" };
  const server = await preview({
    root,
    configFile: false,
    preview: { ...address, headers },
    logLevel: 'silent',
  });
  onTestFinished(() => server.close());
  await drive(await visit(browser, server.resolvedUrls.local[0]));
}

test('Vite builds it with no parser, and its types check', async () => {
  const cwd = copyApp();
  execSync('npx vite build && npx tsc', { cwd, env });
  expect(scriptsIn(join(cwd, 'dist'))).not.toContain(MF1_PARSER);
  await driveBuilt(cwd);
});

test('the option mf1 brings the parser', () => {
  const cwd = copyApp();
  const config = join(cwd, 'vite.config.ts');
  fs.writeFileSync(
    config,
    fs.readFileSync(config, 'utf8').replace('vitePlugin()', 'vitePlugin({ mf1: true })'),
  );
  execSync('npx vite build', { cwd, env });
  expect(scriptsIn(join(cwd, 'dist'))).toContain(MF1_PARSER);
});

test("Vite's dev server runs it with no warning, and follows an edit", async () => {
  const root = copyApp();
  const server = await createServer({
    root,
    cacheDir: join(root, '.vite'),
    server: address,
    logLevel: 'silent',
  });
  onTestFinished(() => server.close());
  await server.listen();
  const visitor = await visit(browser, server.resolvedUrls.local[0]);
  await drive(visitor);
  await visitor.page.click('button[lang=en]');
  const english = join(root, 'src/locale/en.json');
  fs.writeFileSync(english, fs.readFileSync(english, 'utf8').replace('late day', 'extra day'));
  await visitor.text('#fee').toBe('Each extra day costs €0.50.');
});

test('webpack builds it', async () => {
  const cwd = copyApp({
    'dist/index.html':
      '<meta charset="utf-8"><link rel="icon" href="data:,"><div id="root"></div><script src="main.js"></script>',
    'build.js': `import { webpackPlugin } from '@mf2kit/compiler/react-intl';
      import webpack from 'webpack';
      webpack({ mode: 'production', entry: './src/main.js', optimization: { minimize: false }, performance: false, plugins: [webpackPlugin()] },
        (error, stats) => console.log(error ?? stats.toString('errors-warnings')));`,
  });
  // The app has no loader for TypeScript.
  const external = ['react-intl', '*.json'];
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['src/main.tsx'],
    outdir: 'src',
    bundle: true,
    format: 'esm',
    packages: 'external',
    external,
  });
  expect(execFileSync(process.execPath, ['build.js'], { cwd, env, encoding: 'utf8' }).trim()).toBe(
    'webpack compiled successfully',
  );
  expect(scriptsIn(join(cwd, 'dist'))).not.toContain(MF1_PARSER);
  await driveBuilt(cwd);
});

const NEXT_APP = {
  'next.config.js': `import { withReactIntl } from '@mf2kit/compiler/react-intl';
    export default withReactIntl({ typescript: { ignoreBuildErrors: true }, experimental: { cpus: 1 } });`,
  'public/favicon.ico': '',
  'pages/index.tsx': `import { useEffect } from 'react';
    import { App } from '../src/app';
    export default function Page() {
      useEffect(() => void (document.body.id = 'hydrated'), []);
      return <App />;
    }`,
  // The messages pass from the server as JSON, as they do in many apps.
  'pages/props.tsx': `import { IntlProvider } from 'react-intl';
    import { Loans } from '../src/loans';
    export const getServerSideProps = async () => ({ props: { messages: (await import('../src/locale/de.json')).default } });
    export default function Page({ messages }) {
      return <IntlProvider locale="de" messages={messages} defaultRichTextElements={{ b: (text) => text }} onError={() => {}}><Loans /></IntlProvider>;
    }`,
  'app/layout.tsx': `export default function Layout({ children }) { return <html><body>{children}</body></html>; }`,
  'app/server/page.tsx': `import { FormattedMessage, IntlProvider } from 'react-intl';
    import { createIntl } from 'react-intl/server';
    import messages from '../../src/locale/de.json';
    export default function Page() {
      const intl = createIntl({ locale: 'de', messages });
      return <IntlProvider locale="de" messages={messages}>
        <p id="loans">{intl.formatMessage({ id: 'loans' }, { count: 3, when: <i>morgen</i>, b: (text) => <b>{text}</b> })}</p>
        <h1><FormattedMessage id="title" /></h1>
      </IntlProvider>;
    }`,
};

test.for(['--turbopack', '--webpack'])(
  'Next.js builds it with %s, for both routers',
  { timeout: 600_000 },
  async (bundler) => {
    const cwd = copyApp(NEXT_APP);
    execSync(`npx next build ${bundler}`, { cwd, env: { ...env, NEXT_TELEMETRY_DISABLED: '1' } });
    expect(scriptsIn(join(cwd, '.next/static'))).not.toContain(MF1_PARSER);
    const server = await serve(cwd, 'start');
    onTestFinished(server.stop);

    const visitor = await visit(browser, server.origin);
    await visitor.page.waitForSelector('#hydrated');
    await drive(visitor);
    const html = await (await fetch(`${server.origin}/props`)).text();
    expect(html.replaceAll('<!-- -->', '')).toContain('Du hast 1 Buch, fällig in 14 Tagen.');
    await visitor.page.goto(`${server.origin}/server`, { waitUntil: 'networkidle' });
    await visitor.text('#loans').toBe('Du hast 3 Bücher, fällig morgen.');
    await visitor.text('h1').toBe('Dein Bibliotheksausweis');
    expect(visitor.complaints).toEqual([]);
  },
);
