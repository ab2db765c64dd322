// Where the bytes are, and what a bundle would weigh if it gave up one thing after another.
import { transform, type BuildOptions, type Plugin } from 'esbuild';
import { parseAst } from 'vite';
import { gzipped, type Bundle } from './bundle.js';
import { markdownTable, rounded } from './table.js';

type Make = (options: BuildOptions) => Promise<Bundle>;

const AREAS: [name: string, path: RegExp][] = [
  ['Fast paths for numbers and dates', /fast-format/],
  ['Parser', /parser\//],
  ['Validation', /model\/dist\/(rules|shape)/],
  ['Error classes and suggestions', /model\/dist\/(errors|wording)/],
  ['Checking by signature', /runtime\/dist\/(types|check-options|define-function)/],
  ['Dates and zones', /dates/],
  ['Numbers and plurals', /functions-intl/],
  ['Resolution, selection, locales, bidi, parts', /./],
];

const PRIVATE_NAMES =
  /^(setting|locals|errors|declared|needs|matcher|patterns|references|constant|literalKeys|held|prepared|implied|isQuiet|isolate|carried|given|state|canSelect|checkedKeys|intlOptions|printer|plurals|followsOperand|spans|deferred|peek|eat|take|takeName|expect|skipSpace|skipBidi|mark|collect|defer|locate|fail|model|context)$/;

const replacing = (filter: RegExp, contents: string): Plugin => ({
  name: `replace ${filter}`,
  setup: (build) => build.onLoad({ filter }, () => ({ contents })),
});

const NO_FAST_PATHS = replacing(
  /fast-format\.js$/,
  'export const withTemplates = (f) => f.format, fromFields = () => false;',
);
const NO_WORDING = replacing(
  /wording\.js$/,
  'export const show = String; export function didYouMean() {}',
);
const NO_SHAPE_CHECK = replacing(/shape\.js$/, 'export function assertShape() {}');

/** Empties each string and template that holds words. */
async function withoutSentences(code: string): Promise<string> {
  const spans: { start: number; end: number }[] = [];
  const pending: unknown[] = [parseAst(code)];
  for (const node of pending as Record<string, unknown>[]) {
    const quasis = node.quasis as { value: { raw: string } }[] | undefined;
    const text =
      node.type === 'Literal' ? node.value : quasis?.map(({ value }) => value.raw).join('x');
    if (typeof text === 'string' && /[a-z] \S/.test(text)) spans.push(node as never);
    else pending.push(...Object.values(node).filter((child) => typeof child === 'object' && child));
  }
  let rest = code;
  for (const { start, end } of spans.sort((a, b) => b.start - a.start))
    rest = `${rest.slice(0, start)}""${rest.slice(end)}`;
  return (await transform(rest, { minify: true })).code;
}

/** Shares out the gzipped size by what each area adds to the rest. */
function sharesOf({ code, files }: Bundle): number[] {
  const areaOf = (path: string): number => AREAS.findIndex(([, pattern]) => pattern.test(path));
  const added = AREAS.map((_, area) => {
    let end = 0;
    const rest = files
      .map(([path, bytes]) => [path, code.slice(end, (end += bytes))] as const)
      .filter(([path]) => areaOf(path) !== area);
    return gzipped(code.slice(0, end)) - gzipped(rest.map(([, text]) => text).join(''));
  });
  const sum = added.reduce((a, b) => a + b);
  return added.map((bytes) => (bytes * gzipped(code)) / sum);
}

async function stepsOf(make: Make): Promise<number[]> {
  const without = async (...plugins: Plugin[]): Promise<string> =>
    (await make({ mangleProps: PRIVATE_NAMES, plugins })).code;
  const steps = [
    await without(),
    await without(NO_FAST_PATHS),
    await without(NO_FAST_PATHS, NO_SHAPE_CHECK),
    await withoutSentences(await without(NO_FAST_PATHS, NO_SHAPE_CHECK, NO_WORDING)),
  ];
  return steps.map(gzipped);
}

const STEPS = [
  'Readable private names',
  'and the fast paths',
  'and the check for malformed models',
  'and all error text and suggestions',
];

export async function profileOf(bundles: Record<string, Make>): Promise<string> {
  const makers = Object.values(bundles);
  const table = (title: string, names: string[], columns: number[][]): string =>
    markdownTable([
      [title, ...Object.keys(bundles)],
      ...names.map((name, row) => [
        name,
        ...columns.map((column) => rounded(Math.round(column[row]!))),
      ]),
    ]);
  const shares = await Promise.all(makers.map(async (make) => sharesOf(await make({}))));
  const steps = await Promise.all(makers.map(stepsOf));
  return `${table(
    'Share of the bytes',
    AREAS.map(([name]) => name),
    shares,
  )}\n${table('Bytes after giving up', STEPS, steps)}`;
}
