export * from '@mf2kit/react/server';
