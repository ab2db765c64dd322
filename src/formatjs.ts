export * from '@mf2kit/functions-intl/formatjs';
