import { MessageError } from '@mf2kit/model';
import { didYouMean, show } from '@mf2kit/model/internal';
import { writeFiles } from '@mf2kit/project/internal';
import { NONE } from '@mf2kit/project/internal';
import { openWorkspace, type CatalogOptions, type Workspace } from './workspace.js';

export interface StatusOptions extends CatalogOptions {
  /** By default, every locale that people translate into. */
  locales?: readonly string[];
  /**
   * First takes stale translations as up to date: those with these ids, or all for `true`. It also
   * enters in the record those that it lacks.
   */
  accept?: boolean | readonly string[];
}

/** Each message of the source locale is counted once: as translated, or in one of the lists of ids. */
export interface LocaleStatus {
  locale: string;
  /** With those that it inherits from a parent, as `pt-BR` does from `pt`. */
  translated: number;
  missing: string[];
  stale: string[];
  broken: string[];
  /** How many of its translations the record lacks. They cannot become stale. */
  unrecorded: number;
  /** The ids that were stale until this call accepted them. */
  accepted: string[];
}

export interface StatusResult {
  sourceLocale: string;
  /** How many messages the source locale has. */
  total: number;
  locales: LocaleStatus[];
  /** The record of source texts, if it was written. */
  record?: string;
}

/** For each locale, what is translated, missing, stale and broken. */
export async function translationStatus(options: StatusOptions = {}): Promise<StatusResult> {
  const workspace = await openWorkspace(options);
  const { catalog, record, ids } = workspace;
  const { accept = false } = options;
  const named = new Set(typeof accept === 'boolean' ? [] : accept);
  const unknown = [...named].find((id) => !ids.has(id));
  if (unknown !== undefined) {
    const suggestion = didYouMean(unknown, [...ids]);
    throw new MessageError('bad-config', `The source locale has no message ${show(unknown)}`, {
      suggestion,
    });
  }
  const locales = workspace.targetLocales(options.locales).map((locale) => {
    workspace.requireReadable(locale);
    if (accept && catalog.locales.includes(locale)) record.track(locale, (id) => ids.has(id));
    return statusOf(
      locale,
      workspace,
      accept ? (id) => accept === true || named.has(id) : undefined,
    );
  });
  const written = await writeFiles(new Map(record.changes), { cwd: catalog.cwd });
  const { sourceLocale } = catalog;
  return {
    sourceLocale,
    total: ids.size,
    locales,
    ...(written.length > 0 && { record: record.file }),
  };
}

function statusOf(
  locale: string,
  workspace: Workspace,
  accepts?: (id: string) => boolean,
): LocaleStatus {
  const status: LocaleStatus = {
    locale,
    translated: 0,
    missing: [],
    stale: [],
    broken: [],
    unrecorded: 0,
    accepted: [],
  };
  // These have a value that is no message, such as a number.
  const unreadable = new Set(
    workspace.catalog.filesOf(locale).flatMap(({ errors }) => errors.map(({ id }) => id)),
  );
  for (const id of workspace.ids) {
    const home = workspace.homeOf(locale, id);
    let state = !home.message && unreadable.has(id) ? 'broken' : home.state;
    const isRecorded = !!home.line && home.line.source !== NONE;
    if (accepts && home.message) {
      const original = workspace.originalOf(id);
      const isAccepted = state === 'stale' && accepts(id);
      if (isAccepted) {
        status.accepted.push(id);
        state = 'translated';
      }
      // The translation's fingerprint stays that of the last export, so that import still sees an edit.
      const line = { translation: home.fingerprint, ...home.line, source: original.fingerprint };
      if (isAccepted || !isRecorded) workspace.record.set(locale, id, line);
    } else if (home.message && !isRecorded) status.unrecorded++;
    if (state === 'translated' || state === 'inherited') status.translated++;
    else status[state].push(id);
  }
  return status;
}
