import { arb } from './arb.js';
import { json } from './json.js';
import { mf2 } from './mf2.js';
import { po } from './po.js';

import { yaml } from './yaml.js';

export const FORMATS = { json, yaml, mf2, po, arb };

export type FileFormat = keyof typeof FORMATS;
