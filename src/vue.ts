export * from '@mf2kit/vue';
