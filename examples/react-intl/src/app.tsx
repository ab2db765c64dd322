import { useState, type ReactNode } from 'react';
import { IntlProvider, ReactIntlErrorCode, type IntlConfig } from 'react-intl';
import { Loans } from './loans';

type Messages = Record<string, string>;

// English needs no file: it is in each `defaultMessage`.
const loaders: Record<string, () => Promise<{ default: Messages }>> = {
  en: async () => ({ default: {} }),
  de: () => import('./locale/de.json'),
  ar: () => import('./locale/ar.json'),
};

const formats = { number: { fee: { style: 'currency', currency: 'EUR' } } } as const;
const richText = { b: (chunks: ReactNode) => <strong>{chunks}</strong> };

const onError: IntlConfig['onError'] = (error) => {
  if (error.code !== ReactIntlErrorCode.MISSING_TRANSLATION) console.error(error);
};

export function App(): ReactNode {
  const [{ locale, messages }, setLoaded] = useState({ locale: 'en', messages: {} as Messages });

  async function choose(next: string): Promise<void> {
    setLoaded({ locale: next, messages: (await loaders[next]()).default });
    Object.assign(document.documentElement, { lang: next, dir: next === 'ar' ? 'rtl' : 'ltr' });
  }

  return (
    <IntlProvider
      locale={locale}
      messages={messages}
      timeZone="UTC"
      formats={formats}
      defaultFormats={formats}
      defaultRichTextElements={richText}
      onError={onError}
    >
      <nav>
        {Object.keys(loaders).map((each) => (
          <button key={each} lang={each} onClick={() => choose(each)}>
            {new Intl.DisplayNames(each, { type: 'language' }).of(each)}
          </button>
        ))}
      </nav>
      <Loans />
    </IntlProvider>
  );
}
