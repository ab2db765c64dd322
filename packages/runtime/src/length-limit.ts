import { MessageError } from '@mf2kit/model';
import { report, type Call, type Site } from './call.js';

/** A short message can repeat a long value, and engines cannot hold a string of any length. */
export const MAX_RESULT_LENGTH = 1e8;

export function reportTooLong({ setting }: Call, site: Site): void {
  report(
    setting,
    site,
    new MessageError('limit', `The result has over ${MAX_RESULT_LENGTH} characters`),
  );
}
