export * from '@mf2kit/functions-temporal';
