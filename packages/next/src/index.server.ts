// What server components get, through the `react-server` condition. It has the names of index.ts.
import { messageWith } from './message.js';
import { useTranslator } from './server/translator.js';
import type { MessageComponent } from './types.js';

export { locales } from '@mf2kit/next/catalog';
export { LocaleLink, switchLocale } from './client/switch-locale.js';
export {
  generateStaticParams,
  getTranslator,
  MessageProvider,
  useTranslator,
} from './server/translator.js';

export const Message: MessageComponent = messageWith(useTranslator);
