// The converter is large, so only the tools that check a project import this file.
// The public entries run in browsers, and must not reach it.
import { convertMF1 } from '@mf2kit/migrate';
import { isMessageError } from '@mf2kit/model';
import type { CheckOptions } from './diagnostic.js';
import type { MF1Judge } from './foreign-syntax.js';
import { createBareChecker, type MessageChecker } from './message-checker.js';

export const mf1ErrorOf: MF1Judge = (source) => {
  try {
    // Tags are left out, since a message with a broken tag is still converted.
    convertMF1(source, { ignoreTag: true });
    return undefined;
  } catch (error) {
    if (isMessageError(error)) return error;
    throw error;
  }
};

/** A checker that also says why an MF1 message cannot be converted. */
export const createMessageChecker = (options: CheckOptions): MessageChecker =>
  createBareChecker(options, mf1ErrorOf);
