// A line in a message's notes that says what the catalogue held when the file was exported.
// Platforms may drop it, and then the record stands in for it.

export interface Stamp {
  /** The fingerprint of the source message. */
  source: string;
  /** That of the translation; `-` if there was none. A file of the source locale does not say. */
  translation?: string;
  /** That of the sentences that were sent as its translation. */
  wording?: string;
}

export const printStamp = ({ source, translation, wording }: Stamp): string =>
  `mf2:1:${[source, translation, wording].filter(Boolean).join(':')}`;

export function readStamp(notes: string | undefined): Stamp | undefined {
  const found = notes && /mf2:1:([\w-]{6})(?::([\w-]{6}|-))?(?::([\w-]{6}))?/.exec(notes);
  return found ? { source: found[1]!, translation: found[2], wording: found[3] } : undefined;
}
