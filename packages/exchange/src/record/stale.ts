export { findStaleTranslations } from '@mf2kit/project/internal';
