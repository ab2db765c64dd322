export * from '@mf2kit/react-intl/server';
