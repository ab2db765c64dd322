import { isMessageError } from '@mf2kit/model';
import { convertMF1, type Conversion } from '@mf2kit/migrate';
import { validModelOf } from './evaluate.js';

/** An argument such as `{name}` or `{n, plural…`. It only decides whether to try the converter. */
const ARGUMENT = /\{\s*[\p{L}\p{N}_]+\s*[,}]/u;
const MF2_ONLY = /^\s*(\.(input|local|match)\b|\{\{)/;

export const mayBeMF1 = (source: string): boolean =>
  ARGUMENT.test(source) && !MF2_ONLY.test(source);

export interface MF1Reading {
  /** `{name}` is MF2 too, where it is the literal text "name". */
  isValidMF2: boolean;
  conversion?: Conversion;
  /** Why it does not convert. */
  failure?: string;
}

export function readAsMF1(source: string): MF1Reading {
  const isValidMF2 = validModelOf(source) !== undefined;
  try {
    return { isValidMF2, conversion: convertMF1(source) };
  } catch (error) {
    if (isMessageError(error)) return { isValidMF2, failure: error.message };
    throw error;
  }
}
