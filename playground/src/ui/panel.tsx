import type { ComponentChildren, VNode } from 'preact';

interface Props {
  title: string;
  /** Stands at the far end of the title's line. */
  aside?: ComponentChildren;
  /** What it shows is of an earlier text. */
  isStale?: boolean;
  children: ComponentChildren;
}

export const Panel = ({ title, aside, isStale, children }: Props): VNode => (
  <section
    class={`panel ${title.toLowerCase()}`}
    aria-label={title}
    data-stale={isStale || undefined}
  >
    <header>
      <h2>{title}</h2>
      {aside && <div class="aside">{aside}</div>}
    </header>
    {children}
  </section>
);

/** Says how much of a long list is left out. */
export const More = ({ total, shown }: { total: number; shown: number }): VNode | null =>
  total > shown ? <p class="empty">And {(total - shown).toLocaleString('en')} more.</p> : null;
