import type { App } from '../app.js';
import type { Glue, SetupStep } from './glue.js';

/** The App Router's folder. Next.js prefers one at the top to one in `src`. */
export const appRouterOf = (app: App): string | undefined => ['app', 'src/app'].find(app.has);

const WRAPPER = "import { withMessages } from 'mf2kit/next/config';\n\nexport default withMessages";

export function nextGlue(app: App): Glue {
  const routes = appRouterOf(app) ?? `${app.codeFolder}app`;
  const beside = routes.slice(0, -'app'.length);
  const config = app.moduleAt('next.config');
  const ownProxy = app.moduleAt(`${beside}proxy`, `${beside}middleware`);
  const files: Glue['files'] = {};
  const steps: SetupStep[] = [];

  if (!config) files['next.config.mjs'] = `${WRAPPER}({});\n`;
  else if (!app.textOf(config).includes('mf2kit/next/config'))
    steps.push({ text: `Wrap the configuration in ${config}:`, code: `${WRAPPER}(nextConfig);` });

  if (!ownProxy) {
    files[`${beside}proxy.${app.extension}`] = "export { proxy } from 'mf2kit/next/proxy';\n";
  } else if (!app.textOf(ownProxy).includes('mf2kit/next/proxy')) {
    steps.push({
      text: `Let mf2kit choose the locale, at the end of your function in ${ownProxy}:`,
      code: "import { proxy as chooseLocale } from 'mf2kit/next/proxy';\n\nreturn chooseLocale(request);",
    });
  }
  return { name: 'Next.js', files, steps: [...steps, ...pageSteps(app, routes)] };
}

function pageSteps(app: App, routes: string): SetupStep[] {
  const segment = ['[locale]', '[lang]'].find((name) => app.has(`${routes}/${name}`));
  const pages = `${routes}/${segment ?? '[locale]'}`;
  const layout =
    app.moduleAt(`${pages}/layout`, `${routes}/layout`)?.split('/').pop() ??
    `layout.${app.extension}x`;
  const types = app.extension === 'ts' ? `: LayoutProps<'/${segment ?? '[locale]'}'>` : '';
  const move = {
    text: `Move all in ${routes}/ but api/ and favicon.ico into a new folder, ${pages}/.`,
  };
  return [
    ...(segment ? [] : [move]),
    {
      text: `Give the page its language, and client components their messages, in ${pages}/${layout}:`,
      code: `import { getTranslator, MessageProvider } from 'mf2kit/next';
export { generateStaticParams } from 'mf2kit/next';

export default async function RootLayout({ children }${types}) {
  const t = await getTranslator();
  return (
    <html lang={t.locale} dir={t.dir}>
      <body><MessageProvider>{children}</MessageProvider></body>
    </html>
  );
}`,
    },
    {
      text: 'Show a message in any server or client component:',
      code: "import { useTranslator } from 'mf2kit/next';\n\nconst t = useTranslator();\n<h1>{t('hello', { name: 'Ada' })}</h1>",
    },
  ];
}
