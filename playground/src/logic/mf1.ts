import { isMessageError } from '@mf2kit/model';
import type { Conversion } from '@mf2kit/migrate';
import { validModelOf } from './evaluate.js';

/** An argument such as `{name}` or `{n, plural…`. It only decides whether to load the converter. */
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

export async function readAsMF1(source: string): Promise<MF1Reading> {
  const { convertMF1 } = await import('@mf2kit/migrate');
  const isValidMF2 = validModelOf(source) !== undefined;
  try {
    return { isValidMF2, conversion: convertMF1(source) };
  } catch (error) {
    if (isMessageError(error)) return { isValidMF2, failure: error.message };
    throw error;
  }
}
