import { createPackedContext } from '@mf2kit/svelte';
import { load, translator } from 'virtual:mf2';

export const { MessageProvider, Message, useTranslator } = createPackedContext({
  load,
  translator,
});
