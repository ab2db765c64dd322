import type { MessageError } from '@mf2kit/model';
import type { PlacedFile } from '../disk/read.js';
import type { LocatedMessage } from './project-catalog.js';

/** Hears of what a rewrite of a catalogue meets, in the order of the files. */
export interface RewriteListener {
  /** Called for each file that is read, whose `errors` say what is wrong with it. */
  onFile(file: PlacedFile): void;
  /** Called for each message that is left out because it is not valid. */
  onBroken(error: MessageError, message: LocatedMessage): void;
}

/** An error that belongs to no message means that parts of the file may be misread. */
export const isMisread = ({ errors }: PlacedFile): boolean =>
  errors.some(({ id }) => id === undefined);
