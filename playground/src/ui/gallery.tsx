import type { RefObject, VNode } from 'preact';
import { errorExamples } from '../examples/errors.js';
import { everydayExamples, mf1Example } from '../examples/everyday.js';
import type { Example } from '../examples/example.js';
import { PACKAGES } from '../functions/packages.js';
import { nameOfLocale } from '../logic/locale.js';
import { Icon } from './icon.js';

interface Props {
  dialog: RefObject<HTMLDialogElement | null>;
  onPick(example: Example): void;
}

const blankExample: Example = {
  title: 'An empty page',
  note: 'Start your own. Ctrl+Space shows what can come next.',
  source: '',
};

function labelOf({ tag, locale = 'en', functions }: Example): VNode {
  if (tag) return <code class="label error">{tag}</code>;
  const label = nameOfLocale(locale) + (functions ? ` · ${PACKAGES[functions].label}` : '');
  return <span class="label">{label}</span>;
}

export function Gallery({ dialog, onPick }: Props): VNode {
  const close = (): void => dialog.current!.close();
  const cards = (examples: readonly Example[]): VNode => (
    <ul>
      {examples.map((example) => (
        <li key={example.title}>
          <button
            onClick={() => {
              close();
              onPick(example);
            }}
          >
            {labelOf(example)} <strong>{example.title}</strong> <span>{example.note}</span>
          </button>
        </li>
      ))}
    </ul>
  );
  return (
    <dialog
      ref={dialog}
      class="gallery"
      aria-label="Examples"
      onClick={({ target }) => target === dialog.current && close()}
    >
      <header>
        <h2>Examples</h2>
        <button class="button square" aria-label="Close" onClick={close}>
          <Icon name="close" />
        </button>
      </header>
      <div class="shelves">
        <h3>What messages do</h3>
        {cards([...everydayExamples, mf1Example, blankExample])}
        <h3>What goes wrong</h3>
        {cards(errorExamples)}
      </div>
    </dialog>
  );
}
