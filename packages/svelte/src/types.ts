import type { Namespace, PackedLocale, Scoped, Translate, UntypedMessages } from '@mf2kit/packed';
import type { Snippet } from 'svelte';

/** A `t` that follows its provider: whatever calls or reads it runs again when the locale changes. */
export interface SvelteTranslate<Messages = UntypedMessages> extends Translate<Messages> {
  /** Whether another locale is on its way. Until it is there, this one stays. */
  readonly isLoading: boolean;
  readonly scope: <Name extends Namespace<Messages> & string>(
    namespace: Name,
  ) => SvelteTranslate<Scoped<Messages, Name>>;
}

/** A snippet that stands for markup. The options are as the translation wrote them: treat them as untrusted. */
export type MarkupSnippet = Snippet<[children: Snippet, options: Record<string, unknown>]>;

/** For each markup name: an element's name, or a snippet. */
export type Components = Readonly<Record<string, string | MarkupSnippet>>;

export interface ProviderProps {
  /** One of the catalogue's locales, as `negotiate` gives it. Until the first one is there, the provider renders nothing. */
  locale?: string;
  /** A locale that is loaded already, such as one from the server. It shows at once. */
  messages?: PackedLocale;
  /** By default, the browser's, and UTC on a server. */
  timeZone?: string;
  /** The markup that every message may use. */
  components?: Components;
  children?: Snippet;
}

export type MessageProps<Messages, Id extends keyof Messages & string> = {
  id: Id;
  components?: Components;
  /** Each further prop is a snippet. The other types are those of the named props. */
  [markup: string]: MarkupSnippet | string | object | undefined;
} & ValuesProp<Messages[Id]>;

/** The `infer` keeps `tsc` from checking each use against the values of all messages. */
type ValuesProp<Values> = [Values] extends [infer Own]
  ? {} extends Own
    ? { values?: WithSnippets<Own> }
    : { values: WithSnippets<Own> }
  : never;

/** Wherever a message takes any text, it also takes a snippet. */
type WithSnippets<Values> = {
  [Name in keyof Values]: string extends Values[Name] ? Values[Name] | Snippet : Values[Name];
};

/** What a provider gives the components below it. */
export interface Provided {
  t: SvelteTranslate;
  props: ProviderProps;
}
