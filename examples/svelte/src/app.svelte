<script lang="ts">
  import type { PackedLocale } from '@mf2kit/packed';
  import Booking from './booking.svelte';
  import { MessageProvider } from './i18n.js';
  import LanguagePicker from './language-picker.svelte';

  let { messages }: { messages: PackedLocale } = $props();

  /** Until the visitor picks a language, the server's messages show. */
  let locale = $state<string>();

  /** The markup that any message may use. */
  const components = { strong: 'strong' };
</script>

<MessageProvider {locale} {messages} {components} timeZone="Europe/Warsaw">
  <main>
    <LanguagePicker onpick={(picked) => (locale = picked)} />
    <Booking />
  </main>
</MessageProvider>
