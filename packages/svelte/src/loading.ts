import type { PackedLocale } from '@mf2kit/packed';

declare const console: { warn(text: string): void };

/** Shows each message as its id. */
export const NO_MESSAGES: PackedLocale = [
  { version: 1, locale: 'und', dir: 'ltr', table: [], messages: {} },
];

/** `load` gives the source locale for a tag that it does not know, such as `pl-PL` for `pl`. */
export function warnOfOtherLanguage(wanted: string | undefined, [first]: PackedLocale): void {
  if (wanted && first && wanted.split('-')[0] !== first.locale.split('-')[0])
    console.warn(
      `The catalogue has no locale "${wanted}". Give MessageProvider the result of negotiate().`,
    );
}
