import type { ProjectFlags } from '../../project-options.js';

export interface ConvertFlags extends ProjectFlags {
  from: 'mf1' | 'draft';
  out?: string;
  inPlace?: boolean;
  verify?: boolean;
  dialect?: 'formatjs' | 'icu';
  ignoreTag?: boolean;
  formats?: string;
}
