// Mistakes in the use of the packed provider. Production bundles leave these out.
import type { PackedLocale } from '@mf2kit/packed';

declare const console: { warn(text: string): void };

/** `load` gives the source locale for a tag that it does not know, such as `pl-PL` for `pl`. */
export function warnOfOtherLanguage(asked: string | undefined, loaded: string | undefined): void {
  if (asked && loaded && asked.split('-')[0] !== loaded.split('-')[0])
    console.warn(
      `MessageProvider shows ${loaded}, since the catalogue has no locale ${JSON.stringify(asked)}. Give it the result of negotiate().`,
    );
}

/** A server that prints dates in its own zone makes hydration fail for users in any other. */
export function warnOfServerZone(packed: PackedLocale | undefined): void {
  if ('window' in globalThis || !Array.isArray(packed)) return;
  const hasDates = (packed as PackedLocale).some(
    (pack) => Array.isArray(pack?.table) && pack.table.some((entry) => entry?.[0] === 'date'),
  );
  if (hasDates)
    console.warn(
      "MessageProvider prints dates in this server's time zone, and the browser would use the user's. Give it the same timeZone on both.",
    );
}
