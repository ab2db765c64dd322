import type { Figures } from './speed.js';
import { rounded } from './table.js';

const PANEL = { width: 420, height: 235, label: 140, bar: 215, row: 19 };
const COLUMNS = 2;

function panelOf(title: string, figures: Figures, index: number): string {
  const ranked = Object.entries(figures).sort(([, a], [, b]) => a - b);
  const fastest = ranked[0]![1];
  const bars = ranked.map(([name, time], row) => {
    const y = 26 + row * PANEL.row;
    const width = Math.max(1, (PANEL.bar * fastest) / time);
    return [
      `<text x="${PANEL.label - 8}" y="${y + 11}" text-anchor="end">${name}</text>`,
      `<rect x="${PANEL.label}" y="${y}" width="${width.toFixed(1)}" height="14" rx="2" fill="${/^packed|^MessageFormat/.test(name) ? '#2563eb' : '#a8b1bd'}"/>`,
      `<text x="${(PANEL.label + width + 6).toFixed(1)}" y="${y + 11}">${rounded(time)} ns</text>`,
    ].join('');
  });
  const place = `translate(${16 + (index % COLUMNS) * PANEL.width} ${44 + Math.floor(index / COLUMNS) * PANEL.height})`;
  return `<g transform="${place}">\n<text x="${PANEL.label}" y="16" font-weight="bold" font-size="14">${title}</text>\n${bars.join('\n')}\n</g>`;
}

/** An SVG of the warm cases, in which a bar's length is calls per second. */
export function chartOf(rows: Map<string, Figures>): string {
  const warm = [...rows].filter(([row]) => row.startsWith('warm') && row !== 'warm text');
  const width = COLUMNS * PANEL.width + 32;
  const height = Math.ceil(warm.length / COLUMNS) * PANEL.height + 44;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#1f2937" role="img">
<title>Calls per second, by library</title>
<rect width="${width}" height="${height}" fill="#fff"/>
<text x="${width / 2}" y="26" text-anchor="middle" font-size="14">Warm calls per second (longer is faster), and the time of one call</text>
${warm.map(([row, figures], index) => panelOf(row.replace('warm ', ''), figures, index)).join('\n')}
</svg>
`;
}
