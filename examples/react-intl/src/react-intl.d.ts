declare module 'react-intl' {
  export * from '@mf2kit/react-intl';
}
