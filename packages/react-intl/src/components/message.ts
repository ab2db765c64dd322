import {
  createElement,
  Fragment,
  memo,
  type ComponentType,
  type ElementType,
  type ReactNode,
} from 'react';
import type { MessageDescriptor, MessageOptions, MessageValues } from '../types.js';
import { useIntl } from './context.js';
import type { Renders } from './text.js';

interface MessageProps extends MessageDescriptor, MessageOptions, Renders<ReactNode[]> {
  values?: MessageValues;
  tagName?: ElementType;
}

function Message(props: MessageProps): ReactNode {
  const { formatMessage, textComponent } = useIntl();
  const { id, description, defaultMessage, values, children, tagName = textComponent } = props;
  const node = formatMessage({ id, description, defaultMessage }, values, {
    ignoreTag: props.ignoreTag,
  });
  if (typeof children === 'function') return children(Array.isArray(node) ? node : [node]);
  return createElement(tagName || Fragment, null, node);
}

const isSame = (a?: object, b?: object): boolean =>
  a === b ||
  (!!a &&
    !!b &&
    Object.keys(a).length === Object.keys(b).length &&
    Object.entries(a).every(([key, value]) => key in b && value === b[key as never]));

/** `values` is nearly always a new object, so it is compared by what it holds. */
export const FormattedMessage: ComponentType<MessageProps> = /* @__PURE__ */ memo(
  Message,
  (before, after) =>
    isSame(before.values, after.values) &&
    isSame({ ...before, values: 0 }, { ...after, values: 0 }),
);
