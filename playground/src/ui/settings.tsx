import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { PACKAGES, type PackageName } from '../functions/packages.js';
import { nameOfLocale, OFFERED_LOCALES, type Language } from '../logic/locale.js';
import type { State } from '../logic/state.js';

interface Props {
  state: State;
  language: Language;
  onChange(change: Partial<State>): void;
}

export function Settings({ state, language, onChange }: Props): VNode {
  const { locale, error } = language;
  const locales = useMemo(
    () =>
      [...new Set([...OFFERED_LOCALES, locale])]
        .map((tag) => ({ tag, name: nameOfLocale(tag) }))
        .sort((a, b) => a.name.localeCompare(b.name, 'en'))
        .map(({ tag, name }) => (
          <option key={tag} value={tag}>
            {name}
          </option>
        )),
    [locale],
  );
  const zones = useMemo(
    () =>
      [...new Set(['UTC', ...[state.timeZone, ...Intl.supportedValuesOf('timeZone')].sort()])].map(
        (zone) => (
          <option key={zone} value={zone}>
            {zone.replaceAll('_', ' ')}
          </option>
        ),
      ),
    [state.timeZone],
  );
  const lacksData =
    state.functions !== 'formatjs' && Intl.NumberFormat.supportedLocalesOf(locale).length === 0;

  return (
    <section class="settings" aria-label="Settings">
      <div class="setting locale">
        <label for="language">Locale</label>
        <div class="joined">
          <select
            id="language"
            value={locale}
            onChange={(event) => onChange({ locale: event.currentTarget.value })}
          >
            {locales}
          </select>
          <input
            aria-label="Locale tag"
            aria-invalid={!!error}
            value={state.locale}
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            onInput={(event) => onChange({ locale: event.currentTarget.value })}
          />
        </div>
      </div>
      <div class="setting">
        <label for="zone">Time zone</label>
        <select
          id="zone"
          value={state.timeZone}
          onChange={(event) => onChange({ timeZone: event.currentTarget.value })}
        >
          {zones}
        </select>
      </div>
      <div class="setting">
        <label for="functions">Functions</label>
        <select
          id="functions"
          value={state.functions}
          onChange={(event) => onChange({ functions: event.currentTarget.value as PackageName })}
        >
          {Object.entries(PACKAGES).map(([name, { label }]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      </div>
      {state.functions !== 'intl' && <p>{PACKAGES[state.functions].summary}</p>}
      {lacksData && (
        <p class="warning">
          This browser has no number formats for {nameOfLocale(locale)}. The FormatJS functions
          bring their own.
        </p>
      )}
    </section>
  );
}
