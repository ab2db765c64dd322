import { translationStatus, type StatusResult } from '@mf2kit/exchange';
import { printable } from '@mf2kit/model/internal';
import { counted } from '../counted.js';
import { hasColor, type Io } from '../io.js';
import { projectOptions } from '../project-options.js';
import { numeral } from './export-report.js';
import type { StatusFlags } from './status.js';

type LocaleStatus = StatusResult['locales'][number];

const MAX_BAR = 30;
const MIN_BAR = 10;
const MAX_LISTED = 20;
const MAX_LOCALES_LISTED = 6;

/** Each state has a character of its own, so that a bar can be read without colour. */
const LOOKS = {
  translated: ['█', 32],
  stale: ['▒', 33],
  broken: ['×', 31],
  missing: ['·', 2],
} as const;

const STATES = Object.keys(LOOKS) as (keyof typeof LOOKS)[];

export async function runStatus(
  io: Io,
  catalog: string | undefined,
  flags: StatusFlags,
): Promise<void> {
  const { locale: locales, accept } = flags;
  const result = await translationStatus({
    ...projectOptions(io, flags),
    catalog,
    locales,
    accept,
  });
  if (result.locales.some(({ broken }) => broken.length > 0)) io.exitCode = 1;
  const lines =
    flags.format === 'json'
      ? JSON.stringify(result, null, 2).split('\n').map(printable)
      : [...tableOf(io, result), ...listsOf(result, !!locales), ...adviceOf(result, !!accept)];
  io.stdout.write(`${lines.join('\n')}\n`);
}

const countsOf = (status: LocaleStatus): number[] =>
  STATES.map((state) => (state === 'translated' ? status[state] : status[state].length));

function tableOf(io: Io, { sourceLocale, total, locales }: StatusResult): string[] {
  const title = `${counted(total, 'message')} in ${sourceLocale}`;
  if (locales.length === 0)
    return [`${title}, and no other locale. Start one with mf2 export --locale.`];
  const rows = locales.map((status) => [
    status.locale,
    // Rounded down, so that 100% means all.
    `${total > 0 ? Math.floor((status.translated * 100) / total) : 100}%`,
    ...countsOf(status).map(numeral),
  ]);
  const all = [['locale', 'done', ...STATES], ...rows];
  const widths = all[0]!.map((_, at) => Math.max(...all.map((row) => row[at]!.length)));
  const lines = all.map((row) =>
    row
      .map((cell, at) => (at === 0 ? cell.padEnd(widths[at]!) : cell.padStart(widths[at]!)))
      .join('  '),
  );
  const { isTTY, columns } = io.stdout as { isTTY?: boolean; columns?: number };
  const width = Math.min(MAX_BAR, (columns || 80) - lines[0]!.length - 3);
  if (!isTTY || io.env.TERM === 'dumb' || width < MIN_BAR || total === 0) return [title, ...lines];
  const bars = locales.map((status) => barOf(countsOf(status), width, hasColor(io, io.stdout)));
  return [title, lines[0]!, ...bars.map((bar, at) => `${lines[at + 1]}  ${bar}`)];
}

/** A state that has any message gets a cell, so that one broken message in a thousand shows. */
function barOf(counts: number[], width: number, isColored: boolean): string {
  const total = counts.reduce((sum, count) => sum + count);
  const cells = counts.map((count) => count && Math.max(1, Math.round((count * width) / total)));
  cells[cells.indexOf(Math.max(...cells))]! += width - cells.reduce((sum, count) => sum + count);
  return STATES.map((state, at) => {
    const [character, color] = LOOKS[state];
    const run = character.repeat(cells[at]!);
    return isColored && run ? `\x1b[${color}m${run}\x1b[0m` : run;
  }).join('');
}

/** A changed source makes every locale stale at once, so the lists go by id. */
function listsOf({ locales }: StatusResult, isFull: boolean): string[] {
  const states = isFull
    ? (['stale', 'broken', 'missing'] as const)
    : (['stale', 'broken'] as const);
  return states.flatMap((state) => {
    const byId = new Map<string, string[]>();
    for (const status of locales) {
      for (const id of status[state]) byId.set(id, [...(byId.get(id) ?? []), status.locale]);
    }
    if (byId.size === 0) return [];
    const shown = [...byId].slice(0, isFull ? undefined : MAX_LISTED).map(([id, names]) => {
      const where =
        names.length > MAX_LOCALES_LISTED ? counted(names.length, 'locale') : names.join(', ');
      return `  ${printable(id)} (${where})`;
    });
    const rest = byId.size - shown.length;
    const more = rest > 0 ? [`  …and ${numeral(rest)} more. --locale lists all.`] : [];
    return ['', `${state[0]!.toUpperCase()}${state.slice(1)}:`, ...shown, ...more];
  });
}

function adviceOf({ locales, record }: StatusResult, hasAccepted: boolean): string[] {
  const sum = (count: (status: LocaleStatus) => number): number =>
    locales.reduce((total, status) => total + count(status), 0);
  const unrecorded = sum((status) => status.unrecorded);
  const lines = [
    hasAccepted &&
      `Accepted ${counted(
        sum(({ accepted }) => accepted.length),
        'stale translation',
      )}.`,
    record && `Updated ${printable(record)}; commit it.`,
    sum(({ stale }) => stale.length) > 0 &&
      'Send stale ones with mf2 export --pending; keep them with mf2 status --accept.',
    sum(({ broken }) => broken.length) > 0 && 'mf2 check says what is wrong with the broken ones.',
    unrecorded > 0 &&
      `The source of ${counted(unrecorded, 'translation')} is not recorded, so a change would go unnoticed.\nmf2 export or mf2 status --accept records it.`,
  ].filter((line) => typeof line === 'string');
  return lines.length > 0 ? ['', ...lines] : [];
}
