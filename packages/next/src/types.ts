import type { Namespace, PackedLocale, Translate, UntypedMessages } from '@mf2kit/packed';
import type { PackedContext } from '@mf2kit/react';
import type { ComponentProps, ReactNode } from 'react';

declare global {
  /** `withMessages` writes `mf2-env.d.ts`, which adds the app's `Messages` and `Locale` to this. */
  interface Mf2kitApp {}
}

/** The values that each message takes, by id. */
export type Messages = Mf2kitApp extends { Messages: infer Own } ? Own : UntypedMessages;

/** One of the catalogue's locales. */
export type Locale = Mf2kitApp extends { Locale: infer Own extends string } ? Own : string;

/** The `t` of the page's locale. */
export type NextTranslate = Translate<Messages> & {
  readonly locale: Locale;
  readonly timeZone: string;
};

export type MessageComponent = PackedContext<Messages>['Message'];

export interface TranslatorRequest {
  /** A locale or an `Accept-Language` header, in place of the request's. */
  locale?: string;
  timeZone?: string;
}

export interface MessageProviderProps {
  /** The namespaces or ids that client components below it use. By default, all. */
  namespaces?: readonly (Namespace<Messages> | (keyof Messages & string))[];
  /** A packed locale, for where there is no server component above: tests and `global-error`. */
  messages?: PackedLocale;
  children?: ReactNode;
}

export interface LocaleLinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  locale: Locale;
}
