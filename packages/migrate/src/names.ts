// Replaces the names that MF2 does not allow, and words the warnings about them.
import { isValidName } from '@mf2kit/parser';

/** The name itself if MF2 allows it, or else the nearest one that it does. */
export function toWritable(name: string): string {
  const rest = [...name].map((char) => (isValidName(`_${char}`) ? char : '_')).join('');
  return isValidName(rest) ? rest : `_${rest}`;
}

export const renamedTag = (name: string, renamed: string): string =>
  `MF2 does not allow the name <${name}>, so the markup is now {#${renamed}}`;

/** @param written The old placeholder, with its braces. */
export const renamedValue = (written: string, renamed: string): string =>
  `MF2 does not allow the name ${written}, so it is now {$${renamed}}; pass its value as ${renamed}`;
