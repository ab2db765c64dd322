import { arb } from './arb.js';
import { json } from './json.js';
import { mf2 } from './mf2.js';
import { po } from './po.js';
import type { FileFormat, Format } from './types.js';
import { yaml } from './yaml.js';

export const FORMATS: Record<FileFormat, Format> = { json, yaml, mf2, po, arb };
