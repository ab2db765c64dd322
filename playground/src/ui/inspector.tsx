import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Run } from '../logic/evaluate.js';
import { printJson } from '../logic/json.js';
import { Panel } from './panel.js';
import { Parts } from './parts.js';

const MAX_COLOURED = 50_000;

function Json({ value }: { value: unknown }): VNode {
  const text = printJson(value);
  // Splitting on a group puts the strings at the odd indexes.
  const pieces = text.length > MAX_COLOURED ? [text] : text.split(/("(?:[^"\\]|\\.)*")/);
  const classAt = (index: number): string =>
    pieces[index + 1]?.startsWith(':') ? 'token-option' : 'token-literal';
  return (
    <pre>
      {pieces.map((each, index) => (index % 2 ? <bdi class={classAt(index)}>{each}</bdi> : each))}
    </pre>
  );
}

const VIEWS: readonly { label: string; show(run: Run): VNode }[] = [
  { label: 'Parts', show: ({ parts }) => <Parts parts={parts} /> },
  { label: 'Parts as JSON', show: ({ parts }) => <Json value={parts} /> },
  { label: 'Data model', show: ({ model }) => <Json value={model} /> },
];

export function Inspector({ run, isStale }: { run: Run; isStale: boolean }): VNode {
  const [shown, setShown] = useState(0);

  function moveByKey(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowLeft: shown - 1,
      ArrowRight: shown + 1,
      Home: 0,
      End: -1,
    };
    const target = moves[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + VIEWS.length) % VIEWS.length;
    setShown(next);
    document.getElementById(`view-${next}`)!.focus();
  }

  const tabs = (
    <div class="tabs" role="tablist" aria-label="View" onKeyDown={moveByKey}>
      {VIEWS.map(({ label }, index) => (
        <button
          key={label}
          id={`view-${index}`}
          role="tab"
          aria-selected={index === shown}
          aria-controls="view"
          tabIndex={index === shown ? 0 : -1}
          onClick={() => setShown(index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
  return (
    <Panel title="Inside" aside={tabs} isStale={isStale}>
      <div id="view" role="tabpanel" aria-labelledby={`view-${shown}`} tabIndex={0}>
        {VIEWS[shown]!.show(run)}
      </div>
    </Panel>
  );
}
