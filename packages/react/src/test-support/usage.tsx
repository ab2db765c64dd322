// Compiled by types.test.ts: each line under a @ts-expect-error must fail, and no other.
import { createCatalog } from '@mf2kit/catalog';
import type { MessageSource } from '@mf2kit/packed';
import { createMessageContext, createPackedContext, type MarkupProps } from '@mf2kit/react';
import { Message as ServerMessage, renderMessage } from '@mf2kit/react/server';
import type { ReactNode } from 'react';

interface Messages {
  hello: {};
  'cart.items': { count: number };
  greeting: { name: string };
}

const catalog = createCatalog<Messages>({ locales: { en: {}, pl: async () => ({ default: {} }) } });
const t = catalog.get(['pl']);
t.format('hello');
t.format('cart.items', { count: 1 }, { fallbackIds: ['hello'], defaultMessage: 'x' });
// @ts-expect-error
t.format('helo');
// @ts-expect-error
t.format('cart.items');
// @ts-expect-error
t.formatToParts('cart.items', { count: '1' });
// @ts-expect-error
t.format('greeting', { name: <b /> });
// @ts-expect-error
t.format('hello', {}, { fallbackIds: ['helo'] });

const untyped = createCatalog({ locales: { en: {} } });
untyped.get(null).format('any', { thing: 1 });
const { Message: AnyMessage } = createMessageContext(untyped);

const { Message, MessageProvider, useTranslator } = createMessageContext(catalog);
const Icon = ({ options }: MarkupProps) => <i>{String(options.name)}</i>;
const Box = ({ children }: { children: ReactNode }) => <p>{children}</p>;
const Link = ({ to }: { to: string }) => <a href={to} />;

export const Page = () => (
  <MessageProvider
    locale="pl"
    components={{ b: 'strong', icon: Icon, box: Box, link: <Link to="/" /> }}
  >
    <AnyMessage id="any" values={{ thing: <b /> }} />
    <Message id="hello" components={{ i: ({ children }) => <i>{children}</i> }} />
    <Message id="greeting" values={{ name: <b /> }} />
    <ServerMessage translator={t} id="cart.items" values={{ count: 1 }} />
    {useTranslator().render('greeting', { name: <b /> })}
    {renderMessage(t, 'hello')}
    {/* @ts-expect-error */}
    <Message id="helo" />
    {/* @ts-expect-error */}
    <Message id="cart.items" />
    {/* @ts-expect-error */}
    <Message id="cart.items" values={{ count: <b /> }} />
    {/* @ts-expect-error */}
    <Message id="hello" components={{ link: Link }} />
    {/* @ts-expect-error */}
    <ServerMessage translator={t} id="greeting" />
    {/* @ts-expect-error */}
    {renderMessage(t, 'greeting', {})}
  </MessageProvider>
);

// An app's own translator, such as a stub in its tests, needs only these members.
const { locale, dir, timeZone, onError, has, format, formatToParts } = t;
renderMessage<Messages, 'hello'>(
  { locale, dir, timeZone, onError, has, format, formatToParts },
  'hello',
);

declare const source: MessageSource<Messages>;
const packed = createPackedContext(source);

export const PackedPage = () => (
  <packed.MessageProvider locale="pl" components={{ b: 'strong', icon: Icon }}>
    <packed.Message id="greeting" values={{ name: <b /> }} />
    {packed.useTranslator()('cart.items', { count: 1 })}
    {/* @ts-expect-error */}
    <packed.Message id="helo" />
    {/* @ts-expect-error */}
    <packed.Message id="cart.items" values={{ count: <b /> }} />
    {/* @ts-expect-error */}
    {packed.useTranslator()('greeting', { name: <b /> })}
  </packed.MessageProvider>
);
