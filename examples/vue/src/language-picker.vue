<script setup lang="ts">
import { watchPostEffect } from 'vue';
import { useTranslator } from './i18n.js';

defineEmits<{ pick: [locale: string] }>();

const NAMES = { en: 'English', pl: 'Polski', ar: 'العربية' };
const t = useTranslator();

watchPostEffect(() => Object.assign(document.documentElement, { lang: t.locale, dir: t.dir }));
</script>

<template>
  <nav :aria-label="t('language')" :aria-busy="t.isLoading">
    <button
      v-for="(name, locale) in NAMES"
      :key="locale"
      :lang="locale"
      :aria-pressed="locale === t.locale"
      @click="$emit('pick', locale)"
    >
      {{ name }}
    </button>
  </nav>
</template>
