/** Escapes control characters, so that a user's text cannot change a terminal or a log. */
export const printable = (text: string): string =>
  // oxlint-disable-next-line no-control-regex
  text.replace(/[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu, (char) =>
    char === '\t' ? ' ' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A value as an error names it: short, on one line, and with no control character. */
export function show(value: unknown): string {
  if (typeof value === 'string')
    return printable(JSON.stringify(value.replace(/^(.{60}).+/s, '$1…')));
  if (Object(value) !== value) return printable(String(value));
  try {
    const tag = (value as Record<symbol, string>)[Symbol.toStringTag]!;
    if (`${tag}`.startsWith('Temporal.')) return `a ${tag}`;
    return Number.isNaN((value as Date).getTime()) ? 'an invalid Date' : 'a Date';
  } catch {
    // It is not a Date, or reading its fields throws.
    return 'an object';
  }
}

/** Suggests the candidate that is one slip of the keyboard away, or differs only in case. */
export function didYouMean(
  word: string,
  candidates: readonly string[] = [],
  sigil = '',
): string | undefined {
  const typed = word.toLowerCase();
  const found = candidates.find((candidate) => {
    const meant = candidate.toLowerCase();
    let same = 0;
    while (typed[same] && typed[same] === meant[same]) same++;
    const a = typed.slice(same);
    const b = meant.slice(same);
    const dropped = a.slice(1);
    const swapped = `${a[1]}${a[0]}${a.slice(2)}`;
    return (
      candidate !== word &&
      typed[1] &&
      (dropped === b || swapped === b || a === b.slice(1) || dropped === b.slice(1))
    );
  });
  return found && `did you mean ${sigil}${found}?`;
}
