import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Code } from '../logic/code.js';
import { Icon } from './icon.js';
import { Panel } from './panel.js';
import { TabPanel, Tabs } from './tabs.js';
import { useCopy } from './use-copy.js';

const LABELS = { copied: 'Copied', failed: 'Selected: press Ctrl+C' };

export function CodePanel({ code, isStale }: { code: Code; isStale: boolean }): VNode {
  const [shown, setShown] = useState(0);
  const [outcome, copy] = useCopy();
  const block = useRef<HTMLPreElement>(null);
  const text = shown === 0 ? code.program : code.catalog;

  async function copyOrSelect(): Promise<void> {
    if (!(await copy(text))) getSelection()?.selectAllChildren(block.current!);
  }

  const controls = (
    <>
      <Tabs
        id="code"
        label="Form of the code"
        labels={['JavaScript', 'Catalogue']}
        shown={shown}
        onShow={setShown}
      />
      <button class="button" disabled={isStale} onClick={copyOrSelect}>
        <Icon name={outcome === 'copied' ? 'check' : 'copy'} />
        <span aria-live="polite">{outcome ? LABELS[outcome] : 'Copy code'}</span>
      </button>
    </>
  );
  return (
    <Panel title="Code" aside={controls} isStale={isStale}>
      <TabPanel id="code" shown={shown}>
        <pre ref={block}>{text}</pre>
      </TabPanel>
    </Panel>
  );
}
