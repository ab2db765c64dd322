/** A value as an error names it: short, on one line, and without running any of its code. */
export const show = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value.replace(/^(.{60}).+/s, '$1…'))
    : Object(value) === value
      ? 'an object'
      : String(value);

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
