// Next.js puts modules of its own in the place of these two, but only under exactly these names.
declare module 'next/root-params' {}
declare module 'next/navigation' {
  export { notFound } from 'next/navigation.js';
}
