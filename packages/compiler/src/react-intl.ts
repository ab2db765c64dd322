export type { ReactIntlOptions } from './react-intl/options.js';
export { withReactIntl } from './react-intl/next.js';
export { vitePlugin } from './react-intl/vite.js';
export { webpackPlugin } from './react-intl/webpack.js';
export { writeMessages } from './react-intl/write.js';
