import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Connect, Plugin } from 'vite';

type Render = (template: string, acceptLanguage: string) => Promise<string>;

const servePage =
  (render: Render, readTemplate: () => Promise<string>): Connect.NextHandleFunction =>
  async (request, response, next) => {
    try {
      const page = await render(await readTemplate(), request.headers['accept-language'] ?? '');
      response.writeHead(200, { 'content-type': 'text/html', vary: 'accept-language' }).end(page);
    } catch (error) {
      next(error);
    }
  };

/** Stands in for an app's server: `vite` and `vite preview` answer with what `src/server.ts` renders. */
export const serverRendering = (): Plugin => ({
  name: 'server-rendering',
  config: () => ({
    appType: 'custom',
    builder: {},
    build: { outDir: 'dist/client' },
    environments: {
      ssr: { build: { outDir: 'dist/server', rollupOptions: { input: 'src/server.ts' } } },
    },
  }),
  configureServer: (server) => () => {
    const render: Render = async (...args) =>
      (await server.ssrLoadModule('/src/server.ts')).renderPage(...args);
    const template = async () =>
      server.transformIndexHtml(
        '/',
        await readFile(join(server.config.root, 'index.html'), 'utf8'),
      );
    server.middlewares.use(servePage(render, template));
  },
  async configurePreviewServer({ config, middlewares }) {
    const dist = join(config.root, 'dist');
    const { renderPage } = await import(pathToFileURL(join(dist, 'server/server.js')).href);
    const template = () => readFile(join(dist, 'client/index.html'), 'utf8');
    return () => void middlewares.use(servePage(renderPage, template));
  },
});
