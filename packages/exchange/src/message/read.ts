import { isMessageError, type MessageError } from '@mf2kit/model';

export {
  fingerprintOf,
  fingerprintOfTable,
  isPlainText,
  readTable,
} from '@mf2kit/project/internal';

/** Runs a step for one message. An error of mf2kit is returned, so that the other messages go on. */
export function attempt<Result>(step: () => Result): Result | MessageError {
  try {
    return step();
  } catch (error) {
    if (isMessageError(error)) return error;
    throw error;
  }
}
