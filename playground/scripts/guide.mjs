// The syntax guide is built into the site, so that its link works on any host.
import { readFileSync } from 'node:fs';
import { Marked } from 'marked';

const PAGES = ['syntax', 'functions'];

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    link({ href, tokens }) {
      const html = this.parser.parseInline(tokens);
      const [, page, anchor] = /^([^:#]+)\.md(.*)/.exec(href) ?? [];
      if (!page) return `<a href="${href}">${html}</a>`;
      // The rest of the manual is not on the site.
      return PAGES.includes(page) ? `<a href="${page}.html${anchor}">${html}</a>` : html;
    },
  },
});

/** A Vite plugin that fills each of the site's pages with the manual's page of the same name. */
export const guide = () => ({
  name: 'guide',
  config: () => ({
    build: {
      rollupOptions: {
        input: ['index', ...PAGES].map((page) => `${import.meta.dirname}/../${page}.html`),
      },
    },
  }),
  transformIndexHtml: (html) =>
    html.replace(/<!-- (docs\/\w+\.md) -->/, (_, path) =>
      markdown.parse(readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')),
    ),
});
