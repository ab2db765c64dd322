import type { Namespace, PackedLocale, Scoped, Translate, UntypedMessages } from '@mf2kit/packed';
import type { Component, VNode } from 'vue';

/** A `t` that follows its provider: whatever calls or reads it runs again when the locale changes. */
export interface VueTranslate<Messages = UntypedMessages> extends Translate<Messages> {
  /** Whether another locale is on its way. Until it is there, this one stays. */
  readonly isLoading: boolean;
  readonly scope: <Name extends Namespace<Messages> & string>(
    namespace: Name,
  ) => VueTranslate<Scoped<Messages, Name>>;
}

/** What a slot that stands for markup gets. */
export interface MarkupProps {
  /** Show it with `<component :is="children" />`. It is empty for standalone markup. */
  children: VNode;
  /** As the translation wrote them: treat them as untrusted. */
  options: Record<string, unknown>;
}

/** For each markup name: an element's name, or a component that gets the content as its default slot. */
export type Components = Readonly<Record<string, string | Component>>;

export interface ProviderProps {
  /** One of the catalogue's locales, as `negotiate` gives it. Until the first one is there, the provider renders nothing. */
  locale?: string;
  /** A locale that is loaded already, such as one from the server. It shows at once. */
  messages?: PackedLocale;
  /** By default, the browser's, and UTC on a server and during hydration. */
  timeZone?: string;
  /** The markup that every message may use. */
  components?: Components;
}

export type MessageProps<Messages, Id extends keyof Messages> = {
  id: Id;
  components?: Components;
} & ValuesProp<Messages[Id]>;

/** The `infer` keeps `tsc` from checking each use against the values of all messages. */
type ValuesProp<Values> = [Values] extends [infer Own]
  ? {} extends Own
    ? { values?: WithNodes<Own> }
    : { values: WithNodes<Own> }
  : never;

/** Wherever a message takes any text, it also takes a node. */
type WithNodes<Values> = {
  [Name in keyof Values]: string extends Values[Name] ? Values[Name] | VNode : Values[Name];
};
