import type { MessageId, Translator } from '@mf2kit/runtime/internal';
import type { ReactNode } from 'react';
import { renderMessage } from './render.js';
import type { MessageProps, RenderOptions } from './types.js';

/** Shows a message in the locale of the translator that it is given. */
export function Message<Messages, Id extends MessageId<Messages>>(
  props: { translator: Translator<Messages> } & MessageProps<NoInfer<Messages>, Id>,
): ReactNode;
export function Message({
  translator,
  id,
  values,
  ...options
}: { translator: Translator; id: string; values?: object } & RenderOptions): ReactNode {
  return renderMessage(translator, id, values, options);
}
