import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkProject } from '@mf2kit/check/internal';
import { openProject } from '@mf2kit/project/internal';
import { expect, onTestFinished } from 'vitest';
import { App } from '../app.js';
import { openCode } from '../open-code.js';

const NODE_MODULES = fileURLToPath(new URL('../../../../node_modules', import.meta.url));

export const GLUE = `import { createPackedContext } from 'mf2kit/react';
import { load, translator } from 'virtual:mf2';
export const { MessageProvider, Message, useTranslator } = createPackedContext({ load, translator });`;

/** An app with these files, for the length of one test. A value that is no string is written as JSON. */
export function appWith(files, config = {}, { isInstalled = true } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mf2-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const all = { 'mf2.config.json': { catalog: 'locales', sources: ['src'], ...config }, ...files };
  for (const [path, content] of Object.entries(all)) {
    const isText = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isText ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
  if (isInstalled) symlinkSync(NODE_MODULES, join(folder, 'node_modules'), 'junction');
  return folder;
}

/** What reading all files finds, which skimming them must find too. */
export function usesIn(cwd) {
  const [read, skimmed] = ['read', 'skim'].map((way) =>
    new App(openProject({ cwd }))[way]().uses.map(({ module, start, ids, isRequired, inline }) => ({
      place: `${module.path}:${start}`,
      ids,
      isRequired,
      text: inline?.text,
    })),
  );
  expect(skimmed).toEqual(read);
  return read;
}

export async function diagnosticsIn(cwd) {
  usesIn(cwd);
  const project = openProject({ cwd });
  const target = { project, catalog: project.catalog() };
  const report = await checkProject(target);
  const code = openCode({ cwd }).check(target.catalog.sourceMessages());
  return {
    diagnostics: [...report.diagnostics, ...code.diagnostics],
    files: [...report.files, ...code.files],
  };
}

/** Each diagnostic as its rule and the text that it points at. */
export async function findings(files, config = {}, options = {}) {
  const report = await diagnosticsIn(appWith(files, config, options));
  return report.diagnostics.map(({ rule, file, start, end, id }) => {
    const { text } = report.files.find((each) => each.file === file);
    return `${rule} ${rule === 'unused-message' ? id : text.slice(start, end)}`.trim();
  });
}
