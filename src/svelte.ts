export * from '@mf2kit/svelte';
