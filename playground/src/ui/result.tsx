import type { VNode } from 'preact';
import type { Report, Run } from '../logic/evaluate.js';
import { nameOfLocale } from '../logic/locale.js';
import { Formatted } from './formatted.js';
import { Panel } from './panel.js';

function captionOf(run: Run, report: Report | undefined): string {
  if (report && !report.run) return 'Of the last valid message';
  const { locale, dir } = run.language;
  return nameOfLocale(locale) + (dir === 'rtl' ? ' · right to left' : '');
}

interface Props {
  report?: Report;
  run?: Run;
  isStale: boolean;
  /** What to say when there is no report. */
  status: string;
}

export function Result({ report, run, isStale, status }: Props): VNode {
  const absence = !report
    ? status
    : run
      ? 'The message is empty.'
      : 'The message is not valid MF2, so it cannot be formatted.';
  return (
    <Panel title="Result" aside={run && captionOf(run, report)} isStale={run && isStale}>
      <div class="stage" role="status">
        {run?.tree.length ? <Formatted {...run} /> : <p class="empty">{absence}</p>}
      </div>
    </Panel>
  );
}
