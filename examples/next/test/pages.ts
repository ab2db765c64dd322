// Pages that only the tests need, by their paths in the app.
export const TEST_PAGES = {
  'app/[locale]/length/bindings.tsx': `'use client';
    import { createCatalog } from '@mf2kit/catalog';
    import { string } from '@mf2kit/functions-intl';
    import { parseMessage } from '@mf2kit/parser';
    import { createMessageContext, createPackedContext } from '@mf2kit/react';
    import { isValidElement } from 'react';
    import { translator } from '@mf2kit/next/catalog';

    export { Message as NextMessage } from '@mf2kit/next';

    const locales = { en: { terms: '{#b}{$user :string}{/b}, read the {#link}terms{/link}.' } };
    const catalog = createCatalog({ locales, parse: parseMessage, functions: { string }, bidiIsolation: 'none' });
    export const { MessageProvider: CatalogProvider, Message: CatalogMessage } = createMessageContext(catalog);
    export const { MessageProvider: PackedProvider, Message: PackedMessage } =
      createPackedContext({ load: async () => [], translator });
    export const Probe = ({ element }: { element: unknown }) => (isValidElement(element) ? 'sent whole' : 'sent lazily');`,

  'app/[locale]/length/[length]/page.tsx': `
    import { MessageProvider } from '@mf2kit/next';
    import { pickNamespaces } from '@mf2kit/packed';
    import en from '../../../../.mf2/messages/en.packed.js';
    import * as client from '../bindings';

    export default async function Page({ params }: PageProps<'/[locale]/length/[length]'>) {
      const length = Number((await params).length);
      // React counts the length of the payload anew for each component that it sends by itself.
      const text = () => Array.from({ length }, () => 'x'.repeat(32));
      return (
        <>
          <p>{text()}</p>
          <client.Probe data-text={text()} element={<hr />} />
          <client.CatalogProvider data-text={text()} locale="en" components={{ b: <b /> }}>
            <client.CatalogMessage data-text={text()} id="terms" values={{ user: <u>Ada</u> }} components={{ link: <a href="/catalog" /> }} />
          </client.CatalogProvider>
          <client.PackedProvider data-text={text()} messages={pickNamespaces(en, ['trip.terms'])} components={{ link: <a href="/provider" /> }}>
            <client.PackedMessage id="trip.terms" />
            <client.PackedMessage data-text={text()} id="trip.terms" components={{ link: <a href="/packed" /> }} />
          </client.PackedProvider>
          <MessageProvider namespaces={['trip.terms']}>
            <client.NextMessage data-text={text()} id="trip.terms" components={{ link: <a href="/next" /> }} />
          </MessageProvider>
        </>
      );
    }`,

  'app/[locale]/slow/page.tsx': `
    import { setTimeout } from 'node:timers/promises';
    import { getTranslator, Message, MessageProvider } from '@mf2kit/next';
    import { NextMessage } from '../length/bindings';

    export default async function Page({ searchParams }: PageProps<'/[locale]/slow'>) {
      const wait = Number((await searchParams).wait);
      await setTimeout(wait);
      const t = await getTranslator();
      await setTimeout(wait);
      return (
        <MessageProvider namespaces={['site']}>
          <MessageProvider namespaces={['terms']}>
            <output>{t('site.name')}</output>
            <output><Message id="site.name" /></output>
            <output><NextMessage id="site.name" /></output>
          </MessageProvider>
        </MessageProvider>
      );
    }`,

  'app/[locale]/links/page.tsx': `
    import Link from 'next/link';
    export default () => <Link id="bare" href="/terms">terms</Link>;`,
};

export const CACHE_COMPONENTS_PAGES = {
  'public/favicon.ico': '',

  'app/[locale]/cart/[count]/page.tsx': `
    import { getTranslator, LocaleLink, Message } from 'mf2kit/next';
    import { Suspense } from 'react';

    async function Awaited() {
      'use cache';
      return <output>{(await getTranslator())('home.title')}</output>;
    }
    async function Rendered() {
      'use cache';
      return <output><Message id="home.title" /></output>;
    }
    async function Items({ params }: PageProps<'/[locale]/cart/[count]'>) {
      const count = Number((await params).count);
      return <><p id="items"><Message id="cart.items" values={{ count }} /></p><Awaited /><Rendered /></>;
    }
    export default (props: PageProps<'/[locale]/cart/[count]'>) => (
      <><LocaleLink locale="he">he</LocaleLink><Suspense><Items {...props} /></Suspense></>
    );`,

  'app/[locale]/feed.xml/route.ts': `
    import { getTranslator } from 'mf2kit/next';
    export const GET = async () => new Response((await getTranslator())('home.title'));`,

  'app/[locale]/[...rest]/page.tsx': `
    import { notFound } from 'next/navigation';
    export default () => notFound();`,

  'app/[locale]/not-found.tsx': `
    import { Message } from 'mf2kit/next';
    export default () => <h1><Message id="home.title" /></h1>;`,

  // The proxy leaves /_plain alone.
  'app/%5Fplain/layout.tsx': `
    import { getTranslator, MessageProvider } from 'mf2kit/next';
    export const instant = false;
    export default async ({ children }: { children: React.ReactNode }) => (
      <html lang={(await getTranslator()).locale}><body><MessageProvider>{children}</MessageProvider></body></html>
    );`,

  'app/%5Fplain/page.tsx': `
    import { LocaleLink } from 'mf2kit/next';
    import { Cart } from '../[locale]/cart';
    export default () => <><Cart /><LocaleLink locale="en">en</LocaleLink></>;`,
};
