<script setup lang="ts">
import { ref } from 'vue';
import { Message, useTranslator } from './i18n.js';

const DEPOSIT_PER_GUEST = 7.5;
const until = new Date('2026-03-02T18:30Z');

const t = useTranslator();
const booking = t.scope('booking');
const count = ref(1);
</script>

<template>
  <h1>{{ t('title') }}</h1>
  <p class="when"><Message id="booking.when" :values="{ until }" /></p>
  <div class="guests">
    <p role="status"><Message id="booking.guests" :values="{ count }" /></p>
    <button :aria-label="booking('fewer')" :disabled="count === 1" @click="count--">−</button>
    <button :aria-label="booking('more')" @click="count++">+</button>
  </div>
  <input :aria-label="booking('note')" :placeholder="booking('note')" />
  <p class="deposit">{{ booking('deposit', { amount: count * DEPOSIT_PER_GUEST }) }}</p>
  <footer>
    <Message id="booking.reset">
      <template #action="{ children }">
        <button class="link" @click="count = 1"><component :is="children" /></button>
      </template>
    </Message>
  </footer>
</template>
