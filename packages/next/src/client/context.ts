'use client';
import { settings } from '@mf2kit/next/catalog';
import type { PackedLocale } from '@mf2kit/packed';
import { createContext, createElement, useContext, useMemo, type ReactNode } from 'react';
import { createTranslate } from '../translate.js';
import type { MessageProviderProps, NextTranslate } from '../types.js';

const ADVICE = 'A client component needs its namespace in the namespaces of a MessageProvider.';

const Context = createContext<{ packed: PackedLocale; t: NextTranslate } | undefined>(undefined);

/** Adds messages to those of the providers above it. */
export function ClientProvider({
  messages,
  timeZone,
  children,
}: MessageProviderProps & { timeZone?: string }): ReactNode {
  const outer = useContext(Context);
  const value = useMemo(() => {
    if (!messages)
      throw new Error('Render MessageProvider in a server component, or give it messages.');
    const packed = [...messages, ...(outer?.packed ?? [])];
    const zone = timeZone ?? outer?.t.timeZone ?? settings.timeZone;
    return { packed, t: createTranslate(packed, zone, ADVICE) };
  }, [messages, timeZone, outer]);
  return createElement(Context.Provider, { value }, children);
}

/** The `t` of the page's locale, in a server or client component that is not `async`. */
export function useTranslator(): NextTranslate {
  const value = useContext(Context);
  if (!value) throw new Error('A client component with messages needs a MessageProvider above it.');
  return value.t;
}
