import type { PackageName } from '../functions/packages.js';

/** All that a link holds. */
export interface State {
  source: string;
  locale: string;
  timeZone: string;
  functions: PackageName;
  /** By variable, the text in its field, or `null` to give it no value. Others get a sample. */
  values: ReadonlyMap<string, string | null>;
}

export const blankState: State = {
  source: '',
  locale: 'en',
  timeZone: 'UTC',
  functions: 'intl',
  values: new Map(),
};
