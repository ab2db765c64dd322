import type { ComponentChildren, VNode } from 'preact';

interface Props {
  /** The id of the tab panel. The tabs' ids start with it. */
  id: string;
  label: string;
  labels: readonly string[];
  shown: number;
  onShow(index: number): void;
}

export function Tabs({ id, label, labels, shown, onShow }: Props): VNode {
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
    const next = (target + labels.length) % labels.length;
    onShow(next);
    document.getElementById(`${id}-${next}`)!.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={moveByKey}>
      {labels.map((each, index) => (
        <button
          key={each}
          id={`${id}-${index}`}
          role="tab"
          aria-selected={index === shown}
          aria-controls={id}
          tabIndex={index === shown ? 0 : -1}
          onClick={() => onShow(index)}
        >
          {each}
        </button>
      ))}
    </div>
  );
}

export const TabPanel = ({
  id,
  shown,
  children,
}: Pick<Props, 'id' | 'shown'> & { children: ComponentChildren }): VNode => (
  <div id={id} role="tabpanel" aria-labelledby={`${id}-${shown}`} tabIndex={0}>
    {children}
  </div>
);
