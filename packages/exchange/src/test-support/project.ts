import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { exportTranslations, importTranslations, translationStatus } from '../index.js';

export const FORMATS = ['icu', 'xliff12', 'xliff20', 'po'];

export const EXTENSIONS = { icu: 'json', xliff12: 'xlf', xliff20: 'xlf', po: 'po' };

/** A project with the catalogue `locales`, for the length of one test. An object is written as JSON. */
export function projectWith(locales, config = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'mf2-exchange-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const project = {
    cwd,
    has: (path) => existsSync(join(cwd, path)),
    read: (path) => readFileSync(join(cwd, path), 'utf8'),
    remove: (path) => rmSync(join(cwd, path), { recursive: true }),
    write(path, content) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    },
    edit(path, change) {
      const before = project.read(path);
      const after = change(before);
      if (after === before) throw new Error(`The edit of ${path} changed nothing`);
      project.write(path, after);
    },
    messages: (locale) => JSON.parse(project.read(`locales/${locale}.json`)),
    set: (locale, messages) =>
      project.write(`locales/${locale}.json`, { ...project.messages(locale), ...messages }),
    export: (format, options) => exportTranslations({ cwd, format, out: 'out', ...options }),
    import: (options) => importTranslations({ cwd, paths: ['out'], ...options }),
    status: async (options) => (await translationStatus({ cwd, ...options })).locales,
  };
  project.write('mf2.config.json', { catalog: 'locales', ...config });
  for (const [name, content] of Object.entries(locales))
    project.write(`locales/${name.includes('.') ? name : `${name}.json`}`, content);
  return project;
}

export const rulesOf = ({ diagnostics }) =>
  diagnostics.map(({ severity, rule, id }) => `${severity} ${rule} ${id}`);
