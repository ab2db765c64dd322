import type { Position } from '../formats/types.js';

/** The `SourceMessages` that `@mf2kit/extract` compares an app's code with. */
export interface SourceMessages {
  ids(): string[];
  sourceOf(id: string): string | undefined;
  placeOf(id: string): Position & { file: string; locale: string };
  mayHave(id: string): boolean;
}
