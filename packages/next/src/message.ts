import { renderPacked } from '@mf2kit/react/server';
import type { ReactNode } from 'react';
import type { MessageComponent, NextTranslate } from './types.js';

/** Makes `Message` from the server's hook or the client's. */
export const messageWith = (useTranslator: () => NextTranslate): MessageComponent =>
  function Message({ id, values, ...options }: { id: string; values?: object }): ReactNode {
    return renderPacked(useTranslator(), id, values, options);
  };
