import { createPackedContext } from '@mf2kit/vue';
import { load, translator } from 'virtual:mf2';

export const { MessageProvider, Message, useTranslator } = createPackedContext({
  load,
  translator,
});
