import { showValue } from '@mf2kit/runtime';
import { UsageError } from '../io.js';

const JSON_STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.]*(?:e[-+]?\d+)?/gi;

/** The values of `--values`, then those of each `name=value`. */
export function readValues(pairs: readonly string[], json: string | undefined): object {
  return {
    ...(json === undefined ? {} : readJsonValues(json)),
    ...Object.fromEntries(pairs.map(readPair)),
  };
}

function readPair(pair: string): [string, unknown] {
  const [, name, text] = /^\$?([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (name !== undefined) return [name, typed(text!)];
  throw new UsageError(
    `Expected name=value, not ${showValue(pair)}; a message or a value with spaces needs single quotes.`,
  );
}

/** Text becomes a number only if nothing of it is lost. `:number` reads `1.50` from the text. */
function typed(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (!/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text)) return text;
  const number = Number(text);
  if (!text.includes('.')) return Number.isSafeInteger(number) ? number : BigInt(text);
  return String(number) === text ? number : text;
}

function readJsonValues(json: string): object {
  let values: unknown;
  try {
    values = JSON.parse(json);
  } catch (error) {
    throw new UsageError(`--values is not JSON: ${(error as Error).message}.`);
  }
  if (typeof values !== 'object' || !values || Array.isArray(values)) {
    throw new UsageError(
      `--values must be a JSON object, such as {"count": 3}, not ${showValue(json)}.`,
    );
  }
  // JSON.parse would round a long number, so that one is read again as a string.
  return JSON.parse(
    json.replace(JSON_STRING_OR_NUMBER, (token) => (isLossy(token) ? `"${token}"` : token)),
  );
}

function isLossy(token: string): boolean {
  if (token.startsWith('"')) return false;
  const digitsOf = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return digitsOf(token) !== digitsOf(String(Number(token)));
}
