import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

export interface MessagesOptions {
  /** The catalogue's folder. By default, that of `mf2.config.json`. */
  catalog?: string;
  /** The configuration file. By default, the nearest `mf2.config.json`. */
  config?: string;
  /** The zone of dates and times that set none, on the server and in the browser. By default, UTC. */
  timeZone?: string;
  /** A cookie that holds the user's own zone. Reading it makes every page dynamic. */
  timeZoneCookie?: string;
  /** `'none'` leaves out the Unicode isolates around placeholders. */
  bidiIsolation?: 'default' | 'none';
  /** A module of the app that exports `components` or `onError` for every message. */
  shared?: string;
  /** The folder of `next.config`, if Next.js is started from another. Paths are relative to it. */
  cwd?: string;
}

export type CheckedOptions = MessagesOptions & { cwd: string; timeZone: string };

const NAMES = 'catalog config timeZone timeZoneCookie bidiIsolation shared cwd'.split(' ');

/** A static page knows its locale through `next/root-params`. */
const OLDEST_NEXT = '16.3';

function refuse(reason: string): never {
  throw new Error(`withMessages: ${reason}`);
}

/** Adds the defaults, and throws if an option is unusable. */
export function checkOptions(options: MessagesOptions): CheckedOptions {
  for (const [name, value] of Object.entries(options)) {
    if (!NAMES.includes(name))
      refuse(`there is no option ${JSON.stringify(name)}. It takes ${NAMES.join(', ')}.`);
    if (value !== undefined && typeof value !== 'string') refuse(`${name} must be a string.`);
  }
  const { timeZone = 'UTC', bidiIsolation = 'default', shared } = options;
  const cwd = resolve(options.cwd ?? '.');
  if (!existsSync(cwd) || !readdirSync(cwd).some((name) => name.startsWith('next.config.')))
    refuse(`${cwd} has no next.config. Set cwd to the app's folder.`);
  const version = nextVersionIn(cwd);
  if (version && version.localeCompare(OLDEST_NEXT, 'en', { numeric: true }) < 0)
    refuse(`it needs Next.js ${OLDEST_NEXT} or later, and the app has ${version}.`);
  if (!isTimeZone(timeZone))
    refuse(`${JSON.stringify(timeZone)} is no time zone. Use a name such as "Europe/Warsaw".`);
  if (!['default', 'none'].includes(bidiIsolation))
    refuse('bidiIsolation must be "default" or "none".');
  if (shared !== undefined && !existsSync(resolve(cwd, shared)))
    refuse(`shared names ${shared}, which is not in ${cwd}. Give its path with the extension.`);
  return { ...options, cwd, timeZone };
}

function isTimeZone(timeZone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

function nextVersionIn(cwd: string): string | undefined {
  try {
    return (createRequire(join(cwd, 'package.json'))('next/package.json') as { version: string })
      .version;
  } catch {
    return undefined;
  }
}
