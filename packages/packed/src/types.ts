import type { PackedOptions } from './call.js';
import type { PackedLocale } from './format.js';

/** The type of messages that have no generated one: any id, with any values. */
export type UntypedMessages = Record<string, object>;

/**
 * The values may be left out if the message needs none. Without the `infer`, `tsc` would check each
 * call against the values of all messages, in quadratic time.
 */
export type MessageArguments<Values, Options = PackedOptions> = [Values] extends [infer Own]
  ? {} extends Own
    ? [values?: Own, options?: Options]
    : [values: Own, options?: Options]
  : never;

/** Each dotted prefix of the ids. */
export type Namespace<Messages> = string extends keyof Messages ? string : PrefixOf<keyof Messages>;

type PrefixOf<Id> = Id extends `${infer First}.${infer Rest}`
  ? First | `${First}.${PrefixOf<Rest>}`
  : never;

/** The messages under a namespace, by the rest of their ids. */
export type Scoped<Messages, Name extends string> = string extends keyof Messages
  ? Messages
  : { [Id in keyof Messages as Id extends `${Name}.${infer Rest}` ? Rest : never]: Messages[Id] };

/** The values of an id, or `never` if there is no such id. It does not build the union of all ids. */
type ValuesOf<Messages, Id extends string> = Known<(Messages & Record<string, undefined>)[Id]>;

type Known<Values> = undefined extends Values ? never : Values;

/** No id is of this type. It is there for `tsc` to show when a call leaves the values out. */
interface NeedsValues<Values> {
  values: Values;
}

/** The id if its message needs no values, and otherwise a type that says what is wrong. */
type IdAlone<Messages, Id extends string> =
  {} extends ValuesOf<Messages, Id>
    ? Id
    : Id extends keyof Messages
      ? NeedsValues<Messages[Id]>
      : keyof Messages;

/** Formats the messages of one locale. It never changes, so requests can share it. */
export interface Translate<Messages = UntypedMessages> extends Readonly<PackedOptions> {
  // The last signature says it all. The first two take most calls, and are much quicker to check.
  <Id extends string>(id: Id, values: ValuesOf<Messages, Id>, options?: PackedOptions): string;
  <Id extends string>(id: IdAlone<Messages, Id>): string;
  <Id extends keyof Messages & string>(id: Id, ...args: MessageArguments<Messages[Id]>): string;
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
  /** Whether the locale or a fallback has this id. */
  readonly has: (id: string) => boolean;
  /** The same for the ids under a namespace: `t.scope('cart')('total')` is `t('cart.total')`. */
  readonly scope: <Name extends Namespace<Messages> & string>(
    namespace: Name,
  ) => Translate<Scoped<Messages, Name>>;
}

/** What a binding needs of an app: the exports of the generated index, or others like them. */
export interface MessageSource<Messages = UntypedMessages> {
  /** Without a locale, it loads the source locale. */
  load: {
    (locale?: string): Promise<PackedLocale>;
    /** Under a dev server: calls the listener after each edit, until the result is called. */
    subscribe?(listener: () => void): () => void;
  };
  translator(packed: PackedLocale, options?: PackedOptions): Translate<Messages>;
}
