// The smallest new app of each framework, by its heading in the guide.
const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom', 'typescript'];

const tsconfig = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'preserve',
    jsx: 'react-jsx',
  },
  include: ['src'],
};

function viteApp(main, packages, files, checks = []) {
  return {
    packages: ['vite', ...packages],
    files: {
      'index.html': `<!doctype html><div id="root"></div><script type="module" src="/${main}"></script>`,
      'tsconfig.json': tsconfig,
      [main]: '',
      ...files,
    },
    build: [['vite', 'build'], ...checks],
    serve: ['vite', 'preview', '--host'],
  };
}

const viteConfig = (imported, from) => `import ${imported} from '${from}';
import mf2 from 'mf2kit/vite';
export default { plugins: [mf2({ types: 'src/messages.d.ts' }), ${/\w+/.exec(imported)}()] };`;

export const STARTERS = {
  'Next.js': {
    packages: ['next', '@types/node', ...REACT],
    files: { 'tsconfig.json': '{}', 'next.config.ts': '', 'app/robots.txt': '' },
    build: [['next', 'build']],
    serve: ['next', 'start', '--hostname'],
  },
  React: viteApp('src/main.tsx', ['@vitejs/plugin-react', ...REACT], {}, [['tsc']]),
  Vue: viteApp('src/main.ts', ['vue', '@vitejs/plugin-vue'], {
    'vite.config.ts': viteConfig('vue', '@vitejs/plugin-vue'),
    'src/main.ts': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#root');`,
  }),
  Svelte: viteApp('src/main.ts', ['svelte', '@sveltejs/vite-plugin-svelte'], {
    'vite.config.ts': viteConfig('{ svelte }', '@sveltejs/vite-plugin-svelte'),
    'src/main.ts': `import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });`,
  }),
};
