export { default, type PluginOptions } from '@mf2kit/compiler/webpack';
