import { createCatalog } from '@mf2kit/catalog';
import { createMessageContext } from '@mf2kit/react';
import { loaders, sourceLocale, type Messages } from 'virtual:mf2';

export const catalog = createCatalog<Messages>({ sourceLocale, locales: loaders });

export const { MessageProvider, Message, useTranslator } = createMessageContext(catalog);
