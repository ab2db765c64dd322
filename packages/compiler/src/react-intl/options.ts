import type { ProjectOptions } from '../options.js';

export interface ReactIntlOptions extends Omit<
  ProjectOptions,
  'fallbacks' | 'optimize' | 'skipBroken'
> {
  /** Ships an MF1 parser, for the messages that are in no converted catalogue. */
  mf1?: boolean;
}
