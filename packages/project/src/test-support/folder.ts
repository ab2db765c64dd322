export { folderWith } from '../../../cli/src/test-support/mf2.js';
