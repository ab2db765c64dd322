// What to do with one returned message.
import { isMessageError } from '@mf2kit/model';
import type { ReturnedMessage } from '../format.js';
import { findMismatch, gridOf, printsAlike, wordingOf, type Setting } from '../message/compare.js';
import type { Grid } from '../message/grid.js';
import type { Incoming, Place } from '../message/incoming.js';
import { attempt, fingerprintOfTable } from '../message/read.js';
import type { Table } from '../message/table.js';
import { isStale, NONE, type Line } from '@mf2kit/project/internal';
import type { Stamp } from '../stamp.js';
import {
  isError,
  lineFor,
  problemOf,
  type Home,
  type Original,
  type Problem,
  type Workspace,
} from '../workspace.js';
import { printTable } from './print.js';

/** In place of a fingerprint in mf2.lock: the source was an older one, of which no more is known. */
const OLDER = '?';

export interface Policy {
  /** Takes translations that are marked as unfinished, and records them as stale. */
  unreviewed?: boolean;
  /** Replaces translations that have changed in the catalogue since the export. */
  overwrite?: boolean;
}

export interface Remark extends Problem {
  place?: Place;
}

export interface Verdict {
  /** `accepted`: a translator has confirmed a stale translation as it is. */
  outcome: 'added' | 'changed' | 'accepted' | 'unchanged' | 'untranslated' | 'left-out';
  remarks: Remark[];
  /** The MF2 to write. */
  text?: string;
  line?: Line;
  /** It only repeats the source, and is not what we sent. */
  isCopy?: boolean;
  /** It replaces a translation, with no way to know whether that has changed since the export. */
  isBlind?: boolean;
}

/** The rebuilt forms are compared with the source more strictly than these rules do. */
const COVERED_RULES = new Set(['missing-variable', 'missing-markup', 'extra-markup']);

const leftOut = (remark: Remark): Verdict => ({ outcome: 'left-out', remarks: [remark] });

export const unreviewedRemark = (message: string, place?: Place): Remark => ({
  rule: 'unreviewed',
  severity: 'warning',
  message,
  suggestion: 'have it reviewed, or take it with --unreviewed',
  place,
});

export const COPY = 'It only repeats the source text, as platforms do where nothing is translated';

export function judge(
  message: ReturnedMessage,
  locale: string,
  workspace: Workspace,
  policy: Policy,
): Verdict {
  if (!message.isTranslated) return { outcome: 'untranslated', remarks: [] };
  const original = workspace.originalOf(message.id);
  if (original.error)
    return leftOut({
      ...original.error,
      message: `Its source is broken: ${original.error.message}`,
      suggestion: undefined,
    });
  const judgeWith = (home: Home): Judge =>
    new Judge(message, locale, original, home, workspace, policy);
  const verdict = attempt(() => {
    // Most messages come back as they left, and for those the checker has nothing to add.
    const home = workspace.homeOf(locale, message.id, false);
    const quick = judgeWith(home);
    if (!home.table || quick.isUntouched) return quick.decide();
    workspace.checkHome(home, locale, original);
    return (home.table ? quick : judgeWith(home)).decide();
  });
  return isMessageError(verdict) ? leftOut(problemOf(verdict)) : verdict;
}

class Judge {
  readonly #stamp: Stamp | undefined;
  readonly #original: Original;
  readonly #workspace: Workspace;
  readonly #policy: Policy;
  readonly #setting: Setting;
  readonly #home: Home;
  #isSame?: boolean;
  readonly #incoming: Incoming;

  constructor(
    message: ReturnedMessage,
    locale: string,
    original: Original,
    home: Home,
    workspace: Workspace,
    policy: Policy,
  ) {
    this.#stamp = message.stamp;
    this.#original = original;
    this.#workspace = workspace;
    this.#policy = policy;
    this.#setting = workspace.settingOf(original.master!, locale);
    this.#home = home;
    const { master, sourceLocale, selection } = this.#setting;
    this.#incoming = message.rebuild({
      master,
      locale,
      sourceLocale,
      selection,
      home: home.table,
      takesUnreviewed: !!policy.unreviewed,
    });
  }

  /** The fingerprint of the source that the translator saw. */
  get #madeFrom(): string {
    const { fingerprint } = this.#original;
    const { hasCurrentSource } = this.#incoming;
    const { line } = this.#home;
    if (hasCurrentSource) return fingerprint;
    const noted =
      this.#stamp?.source ??
      line?.sent ??
      (isStale(line, fingerprint) ? line!.source : fingerprint);
    return hasCurrentSource === false && noted === fingerprint ? OLDER : noted;
  }

  get #isOlder(): boolean {
    return this.#madeFrom !== this.#original.fingerprint;
  }

  /** Whether it prints what the catalogue's translation does. */
  get #printsAlike(): boolean {
    const [{ table }, { translation }] = [this.#home, this.#incoming];
    return (this.#isSame ??=
      !!table && !!translation && printsAlike(this.#setting, table, translation));
  }

  get isUntouched(): boolean {
    return this.#home.state !== 'stale' && !this.#incoming.unreviewed && this.#printsAlike;
  }

  decide(): Verdict {
    const { translation, problem, unreviewed } = this.#incoming;
    if (problem) {
      const severity = problem.error.type === 'missing-form' ? 'warning' : 'error';
      return this.#refuse({ ...problemOf(problem.error), severity, place: problem });
    }
    const skipped =
      unreviewed &&
      !this.#policy.unreviewed &&
      unreviewedRemark('It is marked as fuzzy or unreviewed', unreviewed);
    if (!translation || this.#printsAlike) return skipped ? leftOut(skipped) : this.#keep();
    const verdict = this.#replace(this.#workspace.withShape(translation));
    if (skipped && verdict.text !== undefined)
      verdict.remarks.push({
        ...skipped,
        message: 'One of its forms is marked as fuzzy or unreviewed, and stays as it was',
      });
    return verdict;
  }

  /** A placeholder that does not fit is no fault of the translator if the source has changed. */
  #refuse(remark: Remark): Verdict {
    if (!this.#isOlder || remark.rule === 'older-source') return leftOut(remark);
    const message = `It was made from an older source text. ${remark.message}`;
    return leftOut({ ...remark, message, suggestion: 'export it again' });
  }

  #keep(): Verdict {
    const home = this.#home;
    const { fingerprint } = this.#original;
    if (!home.table) return { outcome: 'untranslated', remarks: [] };
    const stamp = this.#stamp;
    const line = lineFor(home, this.#original);
    if (!home.line) line.source = this.#madeFrom;
    const isConfirmed =
      this.#incoming.isConfirmed &&
      !this.#isOlder &&
      (stamp?.source ?? fingerprint) === fingerprint;
    if (line.source === fingerprint || !isConfirmed)
      return { outcome: 'unchanged', remarks: [], line };
    const mismatch = this.#mismatchIn(gridOf(this.#setting, home.table), home.table);
    return mismatch
      ? leftOut(mismatch)
      : {
          outcome: 'accepted',
          remarks: [],
          line: { ...line, source: fingerprint, sent: undefined },
        };
  }

  #mismatchIn(grid: Grid, translation: Table, before?: Table): Remark | undefined {
    const found = findMismatch(grid, this.#setting.master, translation, before);
    return (
      found && { ...problemOf(found.error), place: this.#incoming.placeOf?.(grid, found.form) }
    );
  }

  /** Whether the catalogue's translation is another than at the export. Unknown if nothing was noted. */
  #hasChangedAtHome(): boolean | undefined {
    const { message, fingerprint, line } = this.#home;
    if (!message || (line?.isImported && line.translation === fingerprint)) return false;
    const noted = this.#stamp?.translation ?? line?.translation;
    const isTracked = this.#workspace.record.has(this.#setting.locale);
    return noted === undefined && !isTracked ? undefined : (noted ?? NONE) !== fingerprint;
  }

  /** Why the catalogue's translation should stay, if there is a reason. */
  #objection(isAsSent: () => boolean): Remark | undefined {
    const { message, fingerprint, state } = this.#home;
    if (!message) return undefined;
    if (this.#incoming.isCopy && !isAsSent() && !this.#policy.unreviewed)
      return unreviewedRemark(COPY);
    if (this.#policy.overwrite) return undefined;
    const suggestion = 'export it again, or replace ours with --overwrite';
    const { file, entry } = message;
    const where = (): string =>
      `${file.file}:${file.locate(entry.value.start, entry.value.end).line}`;
    if (this.#stamp?.translation !== fingerprint && isAsSent())
      return {
        rule: 'changed-here',
        severity: 'warning',
        message: `It is as it was exported, and ${where()} has a newer translation`,
      };
    if (this.#hasChangedAtHome())
      return {
        rule: 'conflict',
        severity: 'error',
        message: `The translation in ${where()} has changed since the export`,
        suggestion,
      };
    if (this.#isOlder && state === 'translated' && this.#home.line)
      return {
        rule: 'older-source',
        severity: 'warning',
        message: `It was made from an older source text than the translation in ${where()}`,
        suggestion,
      };
    return undefined;
  }

  #replace(translation: Table): Verdict {
    const home = this.#home;
    const original = this.#original;
    const { isPartial, isCopy, unreviewed } = this.#incoming;
    const wording = this.#stamp?.wording;
    // What we sent may come back with its old faults, as when a lost file is restored.
    let hasSentWording: boolean | undefined;
    const isAsSent = (): boolean =>
      (hasSentWording ??=
        !!wording && wording === wordingOf(gridOf(this.#setting, translation), translation));
    const objection = this.#objection(isAsSent);
    if (objection) return leftOut(objection);
    const before = home.state === 'stale' ? undefined : home.table;
    const mismatch = before
      ? this.#mismatchIn(gridOf(this.#setting, before, translation), translation, before)
      : this.#mismatchIn(gridOf(this.#setting, translation), translation);
    if (mismatch && !isAsSent()) return this.#refuse(mismatch);

    const text = printTable(translation, [home.message, original]);
    const problems = this.#workspace.check(text, this.#setting.locale, original, translation);
    const isNewFault = ({ rule }: Problem): boolean =>
      (rule === 'extra-variable' || rule === 'unbalanced-markup') &&
      !isAsSent() &&
      ![...original.checked.diagnostics, ...(home.table ? home.problems : [])].some(
        (each) => each.rule === rule,
      );
    const error = problems.find((each) => isError(each) || isNewFault(each));
    if (error) return this.#refuse({ ...remarkOf(error), severity: 'error' });

    const remarks = problems.filter(({ rule }) => !COVERED_RULES.has(rule)).map(remarkOf);
    if (mismatch) remarks.push({ ...mismatch, severity: 'warning' });
    if (this.#isOlder) {
      const message = 'It was made from an older source text, so it counts as stale';
      remarks.push({ rule: 'older-source', severity: 'warning', message });
    }
    const isUnfinished = this.#policy.unreviewed && !!unreviewed;
    const staysStale =
      isStale(home.line, original.fingerprint) && (home.table ? isPartial : isAsSent());
    const source = staysStale
      ? home.line!.source
      : isUnfinished && !this.#isOlder
        ? OLDER
        : this.#madeFrom;
    return {
      outcome: home.message ? 'changed' : 'added',
      remarks,
      text,
      line: { source, translation: fingerprintOfTable(translation), isImported: true },
      isCopy: isCopy && !isAsSent() && !home.message,
      isBlind: this.#hasChangedAtHome() === undefined,
    };
  }
}

const remarkOf = ({ rule, severity, message, suggestion }: Problem): Remark => ({
  rule,
  severity,
  message,
  suggestion,
});
