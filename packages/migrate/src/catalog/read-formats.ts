import { resolve } from 'node:path';
import { readTextFile } from '@mf2kit/project/internal';
import { didYouMean, show } from '@mf2kit/model/internal';
import type { MF1Formats } from '../mf1/options.js';
import { usageError } from './options.js';

const KINDS = ['number', 'date', 'time', 'dateTime'];
/** What FormatJS and next-intl keep in the same object, though no message can name it. */
const OTHER_KINDS = ['relative', 'dateTimeRange', 'list', 'displayName', '$schema'];

/** Checks the formats, or reads them from a file: `{ "number": { "bytes": { …Intl options } }, "date": …, "time": … }`. */
export function readFormats(
  cwd: string,
  given: MF1Formats | string | undefined,
): MF1Formats | undefined {
  if (given === undefined) return undefined;
  function fail(reason: string): never {
    throw usageError(typeof given === 'string' ? `${given}: ${reason}` : reason);
  }
  const entriesOf = (value: unknown, subject: string): [string, unknown][] =>
    typeof value === 'object' && value && !Array.isArray(value)
      ? Object.entries(value)
      : fail(`${subject} must be an object`);

  let formats: unknown = given;
  if (typeof given === 'string') {
    const { text } = readTextFile(resolve(cwd, given), given);
    try {
      formats = JSON.parse(text);
    } catch (error) {
      fail(`The formats are not JSON (${(error as Error).message})`);
    }
  }
  for (const [kind, styles] of entriesOf(formats, 'The formats')) {
    if (OTHER_KINDS.includes(kind)) continue;
    if (!KINDS.includes(kind)) {
      const fix = didYouMean(kind, KINDS) ?? 'put each style under "number", "date" or "time"';
      fail(`There are no formats for ${show(kind)}; ${fix}`);
    }
    for (const [name, options] of entriesOf(styles, show(kind))) {
      const subject = `The ${kind} style ${show(name)}`;
      entriesOf(options, subject);
      try {
        if (kind === 'number') Intl.NumberFormat('en', options as object);
        else Intl.DateTimeFormat('en', options as object);
      } catch (error) {
        fail(`${subject} has options that Intl refuses (${(error as Error).message})`);
      }
    }
  }
  return formats as MF1Formats;
}
