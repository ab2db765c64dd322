import type { FormatOptions, MessageId, UntypedMessages } from '@mf2kit/runtime/internal';
import type { ComponentType, JSX, ReactElement, ReactNode } from 'react';

/** What a component that stands for markup gets. */
export interface MarkupProps {
  /** It is `undefined` for standalone markup. */
  children: ReactNode;
  /** As the translation wrote them: treat them as untrusted. */
  options: Record<string, unknown>;
}

/** For each markup name: an element's name, an element to put the content in, or a component. */
export type Components = Readonly<
  Record<string, keyof JSX.IntrinsicElements | ReactElement | ComponentType<MarkupProps>>
>;

/** Wherever a message takes any text, it also takes an element. */
export type RichValues<Values> = {
  [Name in keyof Values]: string extends Values[Name] ? Values[Name] | ReactElement : Values[Name];
};

export interface RenderOptions<Messages = UntypedMessages> extends FormatOptions<Messages> {
  components?: Components;
}

export type MessageProps<Messages, Id extends MessageId<Messages>> = RenderOptions<Messages> & {
  id: Id;
} & ValuesProp<Messages[Id]>;

/** The `infer` keeps `tsc` from checking each use against the values of all messages. */
export type ValuesProp<Values> = [Values] extends [infer Own]
  ? {} extends Own
    ? { values?: RichValues<Own> }
    : { values: RichValues<Own> }
  : never;
