import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import type { IntlShape } from '../types.js';

/** A function as the child gets the result, and renders it in the component's place. */
export interface Renders<Result> {
  children?(result: Result): ReactNode;
}

export const renderText = <Result extends ReactNode>(
  { textComponent }: IntlShape,
  children: Renders<Result>['children'],
  result: Result,
): ReactElement =>
  typeof children === 'function'
    ? (children(result) as ReactElement)
    : createElement(textComponent || Fragment, null, result);
