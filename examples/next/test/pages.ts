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
