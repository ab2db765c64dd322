import type { ConvertCatalogOptions } from '@mf2kit/migrate/node';
import type { ProjectFlags } from '../../project-options.js';

export interface ConvertFlags
  extends
    ProjectFlags,
    Pick<
      ConvertCatalogOptions,
      'from' | 'out' | 'inPlace' | 'verify' | 'dialect' | 'ignoreTag' | 'bareValues'
    > {
  formats?: string;
  context?: string[];
  all?: boolean;
}
