<script setup lang="ts">
import type { PackedLocale } from '@mf2kit/packed';
import { ref } from 'vue';
import Booking from './booking.vue';
import { MessageProvider } from './i18n.js';
import LanguagePicker from './language-picker.vue';

defineProps<{ messages: PackedLocale }>();

/** Until the visitor picks a language, the server's messages show. */
const locale = ref<string>();

/** The markup that any message may use. */
const components = { strong: 'strong' };
</script>

<template>
  <MessageProvider :locale :messages :components time-zone="Europe/Warsaw">
    <main>
      <LanguagePicker @pick="locale = $event" />
      <Booking />
    </main>
  </MessageProvider>
</template>
