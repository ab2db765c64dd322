import { getTranslator, LocaleLink, locales } from '@mf2kit/next';
import type { Metadata } from 'next';
import Link from 'next/link';
import './style.css';

export { generateStaticParams } from '@mf2kit/next';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslator();
  return { title: t('site.name'), icons: 'data:,' };
}

const ownName = (locale: string) => new Intl.DisplayNames(locale, { type: 'language' }).of(locale);

export default async function Layout({ children }: LayoutProps<'/[locale]'>) {
  const t = await getTranslator();
  return (
    <html lang={t.locale} dir={t.dir}>
      <body>
        <header>
          <Link href={`/${t.locale}`}>{t('site.name')}</Link>
          <nav aria-label={t('site.language')}>
            {locales.map((each) => (
              <LocaleLink key={each} locale={each} lang={each} aria-current={each === t.locale}>
                {ownName(each)}
              </LocaleLink>
            ))}
          </nav>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
