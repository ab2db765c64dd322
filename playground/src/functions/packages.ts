import { intlFunctions } from '@mf2kit/functions-intl';
import type { Functions } from '@mf2kit/runtime';

/** How a program gets a package's functions: the lines to add, and the name that they define. */
export interface Usage {
  name: string;
  lines: readonly string[];
}

const importing = (name: string, from: string): Usage => ({
  name,
  lines: [`import { ${name} } from '${from}';`],
});

interface FunctionPackage {
  label: string;
  summary: string;
  /** What its own functions' names start with. */
  namespace?: string;
  /** The functions that it adds to the default ones, or replaces. */
  load(locale: string): Promise<Functions>;
  /** Left out for the default functions. */
  usage?(locale: string): Promise<Usage>;
}

export type PackageName = 'intl' | 'extras' | 'temporal' | 'formatjs' | 'demo';

export const PACKAGES: Readonly<Record<PackageName, FunctionPackage>> = {
  intl: {
    label: 'Intl',
    summary: 'The default functions, on this browser’s Intl.',
    load: async () => ({}),
  },
  extras: {
    label: 'Intl with extras',
    summary: 'Adds :intl:list, :intl:range, :intl:name and a :unit that converts.',
    namespace: ':intl:',
    load: async () => (await import('@mf2kit/functions-intl/extras')).intlExtras,
    usage: async () => importing('intlExtras', 'mf2kit/intl'),
  },
  temporal: {
    label: 'Temporal',
    summary: 'Dates on Temporal, with :temporal:duration and :temporal:relative.',
    namespace: ':temporal:',
    load: async () => (await import('@mf2kit/functions-temporal')).temporalFunctions,
    usage: async () => importing('temporalFunctions', 'mf2kit/temporal'),
  },
  formatjs: {
    label: 'FormatJS',
    summary: 'Numbers and plurals on the FormatJS polyfills: the same in every browser.',
    load: async (locale) => (await import('./formatjs.js')).formatjsFor(locale),
    async usage(locale) {
      const { name, lines } = importing('formatjsFunctions', 'mf2kit/formatjs');
      const data = (await import('./formatjs.js')).dataModulesOf(locale);
      return { name, lines: [...lines, ...data.map((each) => `import '${each}';`)] };
    },
  },
  demo: {
    label: 'Faulty plugin',
    summary: 'Adds :demo:throw, :demo:nothing and :demo:parity, to show how plugins fail.',
    namespace: ':demo:',
    load: async () => (await import('./demo.js')).demoFunctions,
    usage: async () => ({ name: 'demoFunctions', lines: [(await import('./demo.js')).DEMO_CODE] }),
  },
};

export const isPackageName = (name: string): name is PackageName => Object.hasOwn(PACKAGES, name);

export const loadFunctions = async (name: PackageName, locale: string): Promise<Functions> => ({
  ...intlFunctions,
  ...(await PACKAGES[name].load(locale)),
});

/** The package whose namespace a piece of a message uses. */
export const packageUsedBy = (text: string): PackageName | undefined =>
  (Object.keys(PACKAGES) as PackageName[]).find((name) => {
    const { namespace } = PACKAGES[name];
    return namespace && text.includes(namespace);
  });
