import { isPackageName } from '../functions/packages.js';
import { blankState, type State } from './state.js';

/** The state as a URL's fragment, which no server sees. Links are kept, so its names are fixed. */
export function writeLink({ source, locale, timeZone, functions, values }: State): string {
  const params = new URLSearchParams({ locale, timeZone, functions });
  const spelled = source.normalize();
  for (const [name, text] of values) {
    // A value whose variable is gone shows nowhere, so no one would know that they were sharing it.
    if (!spelled.includes(name.normalize())) continue;
    if (text === null) params.append('unset', name);
    else params.append(`$${name}`, text);
  }
  // Last, so that a link that was cut short loses the message's end, where it shows.
  params.append('message', source);
  return `#${params}`;
}

export interface LinkContents {
  /** Left out if the link holds no message. */
  state?: State;
  /** What was wrong with the link, and what was done about it. */
  note?: string;
}

/** Reads a fragment that anyone may have written. */
export function readLink(fragment: string): LinkContents {
  const query = fragment.replace(/^#/, '');
  if (!query) return {};
  const params = new URLSearchParams(query);
  const source = params.get('message');
  if (source === null || !succeeds(() => decodeURIComponent(query))) {
    return { note: 'This link is broken or was cut short, so here is an example instead.' };
  }

  const state: State = {
    ...blankState,
    // The editor has one kind of line break, and offsets into the source must fit its text.
    source: source.replace(/\r\n?/g, '\n'),
    locale: params.get('locale') ?? blankState.locale,
    values: valuesIn(params),
  };
  const notes: string[] = [];
  const timeZone = params.get('timeZone') ?? state.timeZone;
  if (succeeds(() => new Intl.DateTimeFormat('en', { timeZone }))) state.timeZone = timeZone;
  else notes.push(`The link’s time zone ${quote(timeZone)} is unknown, so UTC is used.`);
  const functions = params.get('functions') ?? state.functions;
  if (isPackageName(functions)) state.functions = functions;
  else notes.push(`The link’s function package ${quote(functions)} is unknown, so Intl is used.`);
  return notes.length > 0 ? { state, note: notes.join(' ') } : { state };
}

function valuesIn(params: URLSearchParams): State['values'] {
  const values = new Map<string, string | null>();
  for (const [key, text] of params) {
    if (key === 'unset') values.set(text, null);
    else if (key.startsWith('$')) values.set(key.slice(1), text);
  }
  return values;
}

const quote = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
