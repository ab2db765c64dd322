import { useLayoutEffect } from 'react';
import { locales } from 'virtual:mf2';
import { useTranslator } from './i18n.js';

const ownName = (locale: string) => new Intl.DisplayNames(locale, { type: 'language' }).of(locale);

export function LanguagePicker({ onPick }: { onPick(locale: string): void }) {
  const t = useTranslator();
  const { locale, dir, isLoading } = t;
  useLayoutEffect(() => {
    Object.assign(document.documentElement, { lang: locale, dir });
  }, [locale, dir]);

  return (
    <nav aria-label={t('language')} aria-busy={isLoading}>
      {locales.map((each) => (
        <button key={each} lang={each} aria-pressed={each === locale} onClick={() => onPick(each)}>
          {ownName(each)}
        </button>
      ))}
    </nav>
  );
}
