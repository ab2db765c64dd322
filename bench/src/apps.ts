// Whole apps, compiled and bundled as their users would.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile } from 'mf2kit/compiler';
import { bundle, here, type Chunks } from './bundle.js';
import { compileParaglide } from './paraglide.js';

/** Files by path. What is no string is written as JSON. */
export type Files = Record<string, unknown>;

/** Runs an action in a folder that holds these files, and then removes it. */
export async function inFolder<Result>(
  files: Files,
  action: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(here, 'app-'));
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(
        join(folder, path),
        typeof content === 'string' ? content : JSON.stringify(content),
      );
    }
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Compiles `locales` to `messages`, and bundles `code` beside them. */
export const bundleApp = (locales: Files, code: string, optimize: boolean): Promise<Chunks> =>
  inFolder(locales, async (cwd) => {
    await compile({ catalog: 'locales', out: 'messages', cwd, importFrom: 'mf2kit', optimize });
    return bundle(code, cwd);
  });

const MESSAGES = {
  saved: 'Your changes have been saved.',
  hello: 'Hello {$name}!',
  files: '.input {$count :number} .match $count one {{{$count} file}} * {{{$count} files}}',
  shared:
    '.input {$gender :string} .match $gender female {{her list}} male {{his list}} * {{their list}}',
  terms: 'Read the {#link}terms{/link}.',
  score: 'Score: {$score :number maximumFractionDigits=1}',
  due: 'Due on {$day :date}',
};

/** An app that imports some messages of one locale. */
export const singleMessages = (ids: string, optimize: boolean): Promise<Chunks> =>
  bundleApp(
    { 'locales/en.json': MESSAGES },
    `export { ${ids} } from './messages/en.js';`,
    optimize,
  );

/** The same with Paraglide, which also carries its way to find the user's locale. */
export async function paraglideMessages(ids: string): Promise<Chunks> {
  const files = await compileParaglide({ en: MESSAGES }, 'message-modules');
  return inFolder(files, (folder) => bundle(`export { ${ids} } from './messages.js';`, folder));
}

/** All the i18n code of a React app that loads its locales on demand. */
export const reactApp = (optimize: boolean): Promise<Chunks> =>
  bundleApp(
    { 'locales/en.json': MESSAGES, 'locales/pl.json': MESSAGES },
    optimize
      ? `import { createPackedContext } from 'mf2kit/react';
         import { load, translator } from './messages/index.js';
         export const { MessageProvider, Message, useTranslator } = createPackedContext({ load, translator });`
      : `import { createCatalog } from 'mf2kit/catalog';
         import { createMessageContext } from 'mf2kit/react';
         import { loaders } from './messages/index.js';
         export const { MessageProvider, Message, useTranslator } = createMessageContext(createCatalog({ locales: loaders }));`,
    optimize,
  );
