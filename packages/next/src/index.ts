// What client components get, and the types for both sides. Server components get index.server.ts.
import { locales as all } from '@mf2kit/next/catalog';
import type { ReactNode } from 'react';
import { ClientProvider, useTranslator } from './client/context.js';
import { messageWith } from './message.js';
import type {
  Locale,
  MessageComponent,
  MessageProviderProps,
  NextTranslate,
  TranslatorRequest,
} from './types.js';

export { useTranslator };
export { LocaleLink, switchLocale } from './client/switch-locale.js';
export type { Locale, Messages, NextTranslate } from './types.js';

const serverOnly = (name: string) => (): never => {
  throw new Error(`${name} runs on the server. In a client component, call useTranslator().`);
};

/** The catalogue's locales, the source locale first. */
export const locales = all as readonly Locale[];

/** Shows a message, in a server or client component. */
export const Message: MessageComponent = messageWith(useTranslator);

/** In a server component: hands messages to the client components below it. */
export const MessageProvider: (props: MessageProviderProps) => ReactNode = ClientProvider;

/** The request's `t`, for `async` components, metadata, actions and route handlers. */
export const getTranslator: (request?: TranslatorRequest) => Promise<NextTranslate> =
  serverOnly('getTranslator');

/** Export it from the root layout to render every locale at build time. */
export const generateStaticParams: () => Record<string, string>[] =
  serverOnly('generateStaticParams');
