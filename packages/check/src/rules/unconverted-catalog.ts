import type { Rule } from './rule.js';

/** Reports a catalogue that is still written for another library, once instead of for each message. */
export const unconvertedCatalog: Rule = {
  name: 'unconverted-catalog',
  severity: 'error',
  description: 'The catalogue is written for another library',
  help: 'Run the "mf2 convert" command that is named.',
};
