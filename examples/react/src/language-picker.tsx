import { useLayoutEffect } from 'react';
import { catalog, useTranslator } from './i18n.js';

const ownName = (locale: string) => new Intl.DisplayNames(locale, { type: 'language' }).of(locale);

export function LanguagePicker({ onPick }: { onPick(locale: string): void }) {
  const { locale, dir, format, isLoading } = useTranslator();
  useLayoutEffect(() => {
    Object.assign(document.documentElement, { lang: locale, dir });
  }, [locale, dir]);

  return (
    <nav aria-label={format('language')} aria-busy={isLoading}>
      {catalog.locales.map((each) => (
        <button key={each} lang={each} aria-pressed={each === locale} onClick={() => onPick(each)}>
          {ownName(each)}
        </button>
      ))}
    </nav>
  );
}
