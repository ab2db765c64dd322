import { didYouMean, show } from '@mf2kit/model/internal';
import {
  displayName,
  fileError,
  planEdits,
  writeFiles,
  type LocaleEdit,
} from '@mf2kit/project/internal';
import type { ReturnedMessage } from '../format.js';
import { Report, type Reported, type ReportedFile } from '../report.js';
import { openWorkspace, type CatalogOptions, type Workspace } from '../workspace.js';
import { listFiles, readReturnedFile } from './files.js';
import { COPY, judge, unreviewedRemark, type Policy, type Remark, type Verdict } from './judge.js';
import { localeOfPart, requireSourceLanguage } from './locale.js';

export interface ImportOptions extends CatalogOptions, Policy {
  /** Files, or folders of them. */
  paths: readonly string[];
  /** The locale of all of the files, whatever they say. */
  locale?: string;
  /** Writes nothing. */
  dryRun?: boolean;
  onProgress?(done: number, total: number): void;
}

/** What became of a file's messages. */
export interface ImportedFile {
  file: string;
  locale: string;
  added: number;
  changed: number;
  /** Stale translations that a translator has confirmed as they are. */
  accepted: number;
  unchanged: number;
  untranslated: number;
  leftOut: number;
}

export interface ImportedChange {
  locale: string;
  id: string;
  /** MF2, as the catalogue holds it. */
  before?: string;
  after: string;
}

export interface ImportResult extends Reported {
  files: ImportedFile[];
  changes: ImportedChange[];
  /** The files that were written, or would be. */
  written: string[];
}

/** Fewer copies of the source than this are taken for words that the languages share. */
const MANY_COPIES = 5;

/** An unknown id is compared with every id, so only the first few get a suggestion. */
const MAX_SUGGESTIONS = 20;

/** Puts returned translations into the catalogue. Throws, and writes nothing, if a file is unusable. */
export async function importTranslations(options: ImportOptions): Promise<ImportResult> {
  const workspace = await openWorkspace(options);
  const { catalog, record, ids } = workspace;
  const { cwd } = catalog;
  const [forced] = options.locale === undefined ? [] : workspace.targetLocales([options.locale]);
  const importer = new Importer(workspace, options);
  const files: ImportedFile[] = [];
  const paths = listFiles(options.paths, cwd);
  for (const [index, path] of paths.entries()) {
    options.onProgress?.(index, paths.length);
    const returned = await readReturnedFile(path, workspace, importer.report);
    for (const part of returned.parts) {
      const locale =
        forced ??
        localeOfPart(part, returned.parts.length > 1 ? '' : path, returned.file, workspace);
      requireSourceLanguage(part, returned.file, workspace);
      if (locale === catalog.sourceLocale || catalog.sourceLocales.includes(locale)) {
        // A folder of ICU files has the source beside the translations.
        if (paths.length + returned.parts.length > 2) continue;
        const reason = `The file is for the source locale ${locale}, which import never changes`;
        throw fileError('bad-catalog-file', returned.file, reason, {
          suggestion: 'if it is a translation, name its locale with --locale',
        });
      }
      workspace.requireReadable(locale);
      files.push(importer.importMessages(returned, locale, part.messages));
    }
  }

  // The record changes last, so that each file is compared with what it held before.
  const changes: ImportedChange[] = [];
  const contents = new Map<string, string | Uint8Array | null>();
  for (const [locale, taken] of importer.taken) {
    if (taken.size > 0) record.track(locale, (id) => ids.has(id));
    taken.forEach(({ before, text: after, line }, id) => {
      record.set(locale, id, line);
      if (after === undefined) return;
      changes.push(before === undefined ? { locale, id, after } : { locale, id, before, after });
    });
    for (const [path, bytes] of importer.contentsOf(locale)) contents.set(path, bytes);
  }
  for (const [path, text] of record.changes) contents.set(path, text);
  const written = options.dryRun ? [...contents.keys()] : await writeFiles(contents, { cwd });
  return {
    files,
    changes,
    written: written.map((path) => displayName(path, cwd)),
    ...importer.report.result,
  };
}

/** What goes into the catalogue or the record for one message. */
interface Taken extends Pick<Verdict, 'text' | 'line'> {
  file: string;
  /** The text that it replaces. */
  before: string | undefined;
}

/** In the source's order, so that it does not matter how a platform lists its units. */
function editsOf(
  locale: string,
  taken: Map<string, Taken>,
  ids: ReadonlySet<string>,
): LocaleEdit[] {
  const edits: LocaleEdit[] = [];
  for (const id of ids) {
    const source = taken.get(id)?.text;
    if (source !== undefined) edits.push({ locale, id, source });
  }
  return edits;
}

class Importer {
  readonly report = new Report();
  /** By locale and id. */
  readonly taken = new Map<string, Map<string, Taken>>();
  readonly #workspace: Workspace;
  readonly #policy: Policy;
  /** The new bytes of each locale's files, as of the last returned file for it. */
  readonly #contents = new Map<string, ReturnType<typeof planEdits>>();
  #suggestions = 0;

  constructor(workspace: Workspace, policy: Policy) {
    this.#workspace = workspace;
    this.#policy = policy;
  }

  contentsOf(locale: string): ReturnType<typeof planEdits> {
    const { catalog, ids } = this.#workspace;
    return (
      this.#contents.get(locale) ??
      planEdits(catalog, editsOf(locale, this.taken.get(locale)!, ids))
    );
  }

  importMessages(
    returned: ReportedFile,
    locale: string,
    messages: ReturnedMessage[],
  ): ImportedFile {
    const { file } = returned;
    const { catalog } = this.#workspace;
    const isFirstFile = !this.taken.has(locale);
    if (isFirstFile) this.taken.set(locale, new Map());
    const present = catalog.messagesOf(locale);
    const taken = this.taken.get(locale)!;
    const verdicts = messages.map((message) => this.#judge(message, locale));
    const copies = verdicts.filter(({ isCopy }) => isCopy).length;
    const added = verdicts.filter(({ outcome }) => outcome === 'added').length;
    const areCopiesFillers =
      copies >= MANY_COPIES && copies * 2 > added && !this.#policy.unreviewed;

    const counts = { added: 0, changed: 0, accepted: 0, unchanged: 0, untranslated: 0, leftOut: 0 };
    messages.forEach((message, at) => {
      const { id } = message;
      let verdict = verdicts[at]!;
      const earlier = taken.get(id);
      if (verdict.isCopy && areCopiesFillers)
        verdict = { outcome: 'left-out', remarks: [unreviewedRemark(COPY)] };
      else if (verdict.isCopy) verdict.remarks.push(SAME_AS_SOURCE);
      if (verdict.isBlind) verdict.remarks.push(NO_RECORD);
      if (
        earlier?.text !== undefined &&
        verdict.text !== undefined &&
        earlier.text !== verdict.text
      ) {
        const reason = `${earlier.file} has another translation of it, which was taken`;
        verdict = {
          outcome: 'left-out',
          remarks: [{ rule: 'conflict', severity: 'error', message: reason }],
        };
      }
      const { outcome, remarks, line, text } = verdict;
      const isFirstChange = earlier?.text === undefined && outcome !== 'unchanged';
      if (line && (!earlier || isFirstChange))
        taken.set(id, { line, text, file, before: present.get(id)?.entry.source });
      counts[outcome === 'left-out' ? 'leftOut' : outcome]++;
      for (const { place = message, ...remark } of remarks) {
        const head = `${show(id)} ${outcome === 'left-out' ? 'is left out' : 'goes in'}.`;
        this.report.add(returned, place, {
          ...remark,
          message: `${head} ${remark.message}`,
          id,
          locale,
        });
      }
    });
    // Most locales come in one file, and holding all of them to the end makes a large import slow.
    this.#contents.delete(locale);
    if (isFirstFile) {
      this.#contents.set(locale, this.contentsOf(locale));
      catalog.forget(locale);
    }
    return { file, locale, ...counts };
  }

  #judge(message: ReturnedMessage, locale: string): Verdict {
    const { ids } = this.#workspace;
    if (ids.has(message.id) || !message.isTranslated)
      return judge(message, locale, this.#workspace, this.#policy);
    const suggestion =
      this.#suggestions++ < MAX_SUGGESTIONS ? didYouMean(message.id, [...ids]) : undefined;
    const remark: Remark = {
      rule: 'unknown-id',
      severity: 'error',
      message: 'The source locale has no such message',
      suggestion,
    };
    return { outcome: 'left-out', remarks: [remark] };
  }
}

const SAME_AS_SOURCE: Remark = {
  rule: 'same-as-source',
  severity: 'warning',
  message: 'It is the same as the source text',
  suggestion: 'if nobody translated it, have the platform skip untranslated strings',
};

const NO_RECORD: Remark = {
  rule: 'no-record',
  severity: 'warning',
  message: 'It replaces a translation, and nothing shows whether that has changed since the export',
  suggestion: 'commit the mf2.lock that mf2 export writes',
};
