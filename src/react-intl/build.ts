export * from '@mf2kit/compiler/react-intl';
