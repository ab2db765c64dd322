import { existsSync } from 'node:fs';
import { basename, dirname, posix, resolve } from 'node:path';
import { readApp, type App } from './app.js';
import type { SetupStep } from './frameworks/glue.js';
import { glueFor } from './frameworks/list.js';
import { oldSyntaxOf, usesOtherLibrary } from './old-syntax.js';
import { configuredPlace, newPlace } from './place.js';
import { configText, FIRST_MESSAGES } from './settings.js';

export interface SetupOptions {
  cwd?: string;
  /** The configuration file, whose folder is the app's. By default, `mf2.config.json` in `cwd`. */
  config?: string;
  /** The catalogue's folder, from the app's. By default, the largest that is found, or `locales`. */
  catalog?: string;
  /** By default, English, unless the catalogue has none. */
  sourceLocale?: string;
}

/** Paths are relative to `folder`, with slashes. */
export interface SetupPlan {
  /** The app's folder, absolute. */
  folder: string;
  /** Whether a configuration is there. It decides the catalogue and the source locale. */
  isConfigured: boolean;
  catalog: string;
  sourceLocale: string;
  /** Sentences about what was seen. */
  notes: string[];
  /** The text of each file to create. None of them exists. */
  files: Record<string, string>;
  steps: SetupStep[];
}

/** Says how to set an app up, and changes nothing. Throws a `MessageError` for an unusable option or file. */
export function planSetup(options: SetupOptions = {}): SetupPlan {
  const configPath = resolve(options.cwd ?? '', options.config ?? 'mf2.config.json');
  const app = readApp(dirname(configPath));
  const isConfigured = existsSync(configPath);
  const place = isConfigured ? configuredPlace(app, configPath) : newPlace(app, options);
  const { catalog, sourceLocale, existing } = place;
  const glue = glueFor(app);
  const notes = [`The app uses ${glue.name}.`, ...place.notes];
  const wanted: Record<string, string> = {};
  const steps: SetupStep[] = [];

  if (!isConfigured) wanted[basename(configPath)] = configText(app, catalog, sourceLocale);
  if (!app.uses('mf2kit')) steps.push({ text: 'Install mf2kit:', code: `${app.install} mf2kit` });
  if (existing) {
    const syntax = oldSyntaxOf(existing, app);
    const count = existing.locales.length;
    notes.push(
      `${catalog} has ${count} locale${count === 1 ? '' : 's'}, written ${syntax?.library ?? 'in MF2'}.`,
    );
    if (syntax) {
      steps.push({
        text: 'Commit your work, then convert the catalogue to MF2:',
        code: `npx mf2 convert ${shellWord(catalog)} ${syntax.flags} --in-place`,
      });
    }
  } else {
    if (!place.hasPatterns) wanted[posix.join(catalog, `${sourceLocale}.json`)] = FIRST_MESSAGES;
    if (app.uses('react-intl'))
      steps.push({ text: "Collect the messages from the app's code:", code: 'npx mf2 extract' });
  }
  steps.push(...glue.steps);
  if (usesOtherLibrary(app) && !isConfigured) {
    steps.push({
      text: `When the app's code calls only mf2kit, add "sources" to ${basename(configPath)}, so that the calls are checked too.`,
    });
  }
  steps.push({ text: 'Check the messages, also in CI:', code: 'npx mf2 check' });

  const files: Record<string, string> = {};
  for (const [path, text] of Object.entries({ ...wanted, ...glue.files })) {
    const rival = app.has(path) ? path : rivalOf(app, path);
    if (!rival) files[path] = text;
    else if (!app.textOf(rival).includes('mf2kit')) {
      const before = steps.indexOf(glue.steps[0]!);
      const step = {
        text: `${rival} was left as it is. Put this in it, or beside it:`,
        code: text.trimEnd(),
      };
      steps.splice(before < 0 ? -1 : before, 0, step);
    }
  }
  return { folder: app.folder, isConfigured, catalog, sourceLocale, notes, files, steps };
}

/** A new `i18n.ts` would hide `i18n.js` or `i18n/index.ts` from the app's imports. */
function rivalOf(app: App, path: string): string | undefined {
  const stem = path.replace(/\.m?[jt]s$/, '');
  return stem === path ? undefined : app.moduleAt(stem, `${stem}/index`);
}

const shellWord = (word: string): string =>
  /^[\w./@][\w./@-]*$/.test(word)
    ? word
    : `'${word.replace(/^-/, './-').replaceAll("'", "'\\''")}'`;
