import { types } from '@mf2kit/runtime';
import { accepts } from '../analysis/signature.js';
import { typeNamed, type Type } from './type.js';

/** A literal's type follows its text, whether it is quoted or not. */
export function typeOfLiteral(text: string): Type {
  if (/^-?(0|[1-9]\d*)$/.test(text)) return typeNamed('integer');
  if (/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return typeNamed('number');
  if (text === 'true' || text === 'false') return typeNamed('boolean');
  if (/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(text)) return typeNamed('time');
  if (accepts(types.datetime, text)) return typeNamed(text.includes('T') ? 'datetime' : 'date');
  return typeNamed('string');
}
