export * from '@mf2kit/react-intl/mf1';
