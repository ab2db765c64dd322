import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { writeLink } from '../logic/link.js';
import type { State } from '../logic/state.js';
import logo from '../logo.svg';
import { Icon } from './icon.js';
import { useCopy } from './use-copy.js';

export const TopBar = ({ state, onGallery }: { state: State; onGallery(): void }): VNode => (
  <header class="top-bar">
    <h1>
      <img src={logo} alt="" width="30" height="30" />
      mf2kit <span>playground</span>
    </h1>
    <p>Write one message. See every way it reads.</p>
    <div class="actions">
      <button class="button primary" aria-haspopup="dialog" onClick={onGallery}>
        <Icon name="grid" />
        Examples
      </button>
      <a class="button" href="syntax.html" target="_blank">
        <Icon name="book" />
        <span class="wide-only">Syntax guide</span>
      </a>
      <CopyLink state={state} />
      <ThemeSwitch />
    </div>
  </header>
);

const LINK_LABELS = { copied: 'Copied', failed: 'Copy it from the address bar' };

function CopyLink({ state }: { state: State }): VNode {
  const [outcome, copy] = useCopy();

  function copyLink(): void {
    history.replaceState(null, '', writeLink(state));
    void copy(location.href);
  }

  return (
    <button class="button" onClick={copyLink}>
      <Icon name={outcome === 'copied' ? 'check' : 'link'} />
      <span class={outcome ? undefined : 'wide-only'} aria-live="polite">
        {outcome ? LINK_LABELS[outcome] : 'Copy link'}
      </span>
    </button>
  );
}

const THEME_KEY = 'mf2kit-playground-theme';

/** A browser may deny a page its storage; the choice then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function ThemeSwitch(): VNode {
  const [chosen, setChosen] = useState(() => withStorage((storage) => storage.getItem(THEME_KEY)));
  const [system] = useState(() => matchMedia('(prefers-color-scheme: dark)'));
  const [prefersDark, setPrefersDark] = useState(system.matches);
  useEffect(() => void (system.onchange = ({ matches }) => setPrefersDark(matches)), [system]);
  const isDark = chosen ? chosen === 'dark' : prefersDark;
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  }, [isDark]);

  const other = isDark ? 'light' : 'dark';
  function change(): void {
    setChosen(other);
    withStorage((storage) => storage.setItem(THEME_KEY, other));
  }
  const label = `Use the ${other} theme`;
  return (
    <button class="button square" aria-label={label} title={label} onClick={change}>
      <Icon name={isDark ? 'sun' : 'moon'} />
    </button>
  );
}
