/** Escapes what is invisible or would act on a terminal: a difference in isolates must show. */
export const visible = (text: string): string =>
  text.replace(/[^\P{Z} ]|[\p{Cc}\p{Cf}\p{Cs}\p{Noncharacter_Code_Point}]/gu, (character) =>
    character === '\n'
      ? '\\n'
      : character
          .split('')
          .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
          .join(''),
  );

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Any value, on one line. */
export function show(value: unknown): string {
  try {
    const json = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}n` : each));
    return visible(shorten(json ?? 'nothing', 500));
  } catch {
    return 'a value that is not JSON';
  }
}
