/** Thrown for a message that needs the full runtime. Its text says why. */
export class Unpackable extends Error {}

export function refuse(reason: string): never {
  throw new Unpackable(reason);
}
