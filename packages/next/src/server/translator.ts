import { load, locales, negotiate, settings } from '@mf2kit/next/catalog';
import { pickNamespaces, type PackedLocale } from '@mf2kit/packed';
import { cache, createElement, use, type ReactNode } from 'react';
import { ClientProvider } from '../client/context.js';
import { createTranslate } from '../translate.js';
import type { MessageProviderProps, NextTranslate, TranslatorRequest } from '../types.js';
import { requestLocale, requestTimeZone, segmentName } from './request.js';

const ADVICE = 'Correct the id, or add it to the source locale.';

/** `t` holds nothing of a request, so those in the app's own zone share one for each locale. */
const sharedTranslators = new WeakMap<PackedLocale, NextTranslate>();

export async function getTranslator(request: TranslatorRequest = {}): Promise<NextTranslate> {
  const locale = request.locale === undefined ? await requestLocale() : negotiate(request.locale);
  const timeZone = request.timeZone ?? (await requestTimeZone());
  const packed = await load(locale);
  if (timeZone !== settings.timeZone) return createTranslate(packed, timeZone, ADVICE);
  if (!sharedTranslators.has(packed))
    sharedTranslators.set(packed, createTranslate(packed, timeZone, ADVICE));
  return sharedTranslators.get(packed)!;
}

/** React keeps this for one render, so only the first component waits. */
const translatorOfRender = cache(() => getTranslator());

export const useTranslator = (): NextTranslate => use(translatorOfRender());

export async function MessageProvider({
  namespaces,
  messages,
  children,
}: MessageProviderProps): Promise<ReactNode> {
  const { locale, timeZone } = await translatorOfRender();
  const all = messages ?? (await load(locale));
  const picked = namespaces ? pickNamespaces(all, namespaces) : all;
  return createElement(ClientProvider, { messages: picked, timeZone }, children);
}

export const generateStaticParams = (): Record<string, string>[] =>
  locales.map((locale) => ({ [segmentName()]: locale }));
