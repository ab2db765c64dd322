import { suspectedSyntaxOf } from '@mf2kit/check/internal';
import type { ProjectCatalog } from '@mf2kit/project/internal';
import type { App } from './app.js';

export interface OldSyntax {
  /** Such as "for i18next". */
  library: string;
  /** The arguments of `mf2 convert` that read it. */
  flags: string;
}

const I18NEXT = ['i18next', 'react-i18next', 'next-i18next'];
const LINGUI = ['@lingui/core', '@lingui/react'];
const OTHER_MF1 = ['next-intl', 'use-intl', 'intl-messageformat', 'svelte-i18n'];

/** Whether the app's code calls a library whose calls mf2kit cannot read. */
export const usesOtherLibrary = (app: App): boolean =>
  app.uses(...I18NEXT, ...LINGUI, ...OTHER_MF1, 'vue-i18n');

/** What a catalogue is written in, unless that is MF2 or only plain text. */
export function oldSyntaxOf(catalog: ProjectCatalog, app: App): OldSyntax | undefined {
  const files = catalog.locales.flatMap((locale) => catalog.filesOf(locale));
  const seen = suspectedSyntaxOf(files);
  if (seen === 'mf2') return undefined;
  // Plain messages show no syntax, and Lingui's may look like any MF1, so the dependencies decide.
  const isUnclear = !seen || (seen.flags === '--from mf1' && app.uses(...LINGUI));
  const syntax = isUnclear ? librarySyntax(app) : seen;
  if (!syntax) return undefined;
  const { library, flags } = syntax;
  // Only the app's own i18next can say what its messages print.
  const canVerify = flags !== '--from i18next' || app.uses('i18next');
  return { library, flags: canVerify ? `${flags} --verify` : flags };
}

function librarySyntax(app: App): OldSyntax | undefined {
  if (app.uses(...LINGUI)) return { library: 'for Lingui', flags: '--from mf1 --dialect lingui' };
  if (app.uses(...I18NEXT)) return { library: 'for i18next', flags: '--from i18next' };
  if (app.uses('react-intl', ...OTHER_MF1))
    return { library: 'in ICU MessageFormat 1', flags: '--from mf1' };
  return undefined;
}
