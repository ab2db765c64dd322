import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, type HoverTooltipSource } from '@codemirror/view';
import { completionsAt, hoverAt, type EditorOptions } from '@mf2kit/check/editor';

/** Completion and hover. `optionsNow` gives nothing until the functions are loaded. */
export function assistance(optionsNow: () => EditorOptions | undefined): Extension {
  const complete: CompletionSource = ({ state, pos, explicit }) => {
    const options = optionsNow();
    // After a space or a brace, Enter must still start a new line.
    const isTyping = /[^\s{}|*]/.test(state.sliceDoc(pos - 1, pos));
    const found = options && (explicit || isTyping) && completionsAt(`${state.doc}`, pos, options);
    if (!found) return null;
    const items = found.items.map(({ label, kind, detail }) => ({ label, detail, type: kind }));
    return { from: found.start, to: found.end, options: items };
  };

  const describe: HoverTooltipSource = ({ state }, offset, side) => {
    const options = optionsNow();
    const hover = options && hoverAt(`${state.doc}`, side < 0 ? offset - 1 : offset, options);
    if (!hover?.summary) return null;
    const dom = document.createElement('div');
    dom.className = 'hover-summary';
    dom.textContent = hover.summary;
    return { pos: hover.start, end: hover.end, above: true, create: () => ({ dom }) };
  };

  return [
    autocompletion({
      override: [complete],
      icons: false,
      optionClass: ({ type }) => `token-${type}`,
    }),
    hoverTooltip(describe),
  ];
}
