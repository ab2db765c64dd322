import type { VNode } from 'preact';

const PATHS = {
  grid: 'M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z',
  link: 'M8 12l4-4M9 5.5l1.3-1.3a3.9 3.9 0 015.5 5.5L14.5 11M11 14.5l-1.3 1.3a3.9 3.9 0 01-5.5-5.5L5.5 9',
  book: 'M10 5.5C8.5 4 6 3.8 3 4v11c3-.2 5.5 0 7 1.5 1.5-1.5 4-1.7 7-1.5V4c-3-.2-5.5 0-7 1.5zv11',
  copy: 'M7 7h10v10H7zM13 4V3H3v10h1',
  moon: 'M16.5 12A7 7 0 018 3.5a7 7 0 108.5 8.5z',
  sun: 'M13.2 10a3.2 3.2 0 11-6.4 0 3.2 3.2 0 016.4 0zM10 2v1.5M10 16.5V18M2 10h1.5M16.5 10H18M4.3 4.3l1.1 1.1M14.6 14.6l1.1 1.1M4.3 15.7l1.1-1.1M14.6 5.4l1.1-1.1',
  check: 'M4 10.5l4 4 8-9',
  close: 'M5 5l10 10M15 5L5 15',
  plus: 'M10 5v10M5 10h10',
  minus: 'M5 10h10',
  error: 'M17.5 10a7.5 7.5 0 11-15 0 7.5 7.5 0 0115 0zM7.5 7.5l5 5M12.5 7.5l-5 5',
  warning: 'M10 3l8 13.5H2zM10 8.5v3.5M10 14.2v.1',
};

export const Icon = ({ name }: { name: keyof typeof PATHS }): VNode => (
  <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
