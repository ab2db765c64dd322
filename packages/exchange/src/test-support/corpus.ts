// The real catalogues of ../shared, converted to MF2.
import { fileURLToPath } from 'node:url';
import { mf2 } from '../../../cli/src/test-support/mf2.js';

const CORPORA = {
  overseerr: ['overseerr/locale'],
  phanpy: ['phanpy/locales', '--dialect', 'lingui'],
};

export const CORPUS_NAMES = Object.keys(CORPORA);

export async function convertCorpus(name, out) {
  const [folder, ...flags] = CORPORA[name];
  const path = fileURLToPath(new URL(`../../../../../shared/corpora/${folder}`, import.meta.url));
  const { code, stderr } = await mf2(['convert', path, '--from', 'mf1', '--out', out, ...flags]);
  if (code === 2) throw new Error(stderr);
}
