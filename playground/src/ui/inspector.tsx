import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Run } from '../logic/evaluate.js';
import { printJson } from '../logic/json.js';
import { Panel } from './panel.js';
import { Parts } from './parts.js';
import { TabPanel, Tabs } from './tabs.js';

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
  const labels = VIEWS.map(({ label }) => label);
  const tabs = <Tabs id="view" label="View" labels={labels} shown={shown} onShow={setShown} />;
  return (
    <Panel title="Inside" aside={tabs} isStale={isStale}>
      <TabPanel id="view" shown={shown}>
        {VIEWS[shown]!.show(run)}
      </TabPanel>
    </Panel>
  );
}
