// @vitest-environment happy-dom
// Real react-intl is the oracle for each function and component.
import { act, Component, createElement as h, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import * as real from 'react-intl';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as dropIn from '../index.js';
import { rendered } from '../test-support/rendered.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(() => void vi.useRealTimers());

const at = Date.UTC(2024, 2, 5, 22, 7, 9);
const formats = {
  date: { year: { year: 'numeric' } },
  time: { hour: { hour: 'numeric' } },
  dateTimeRange: { year: { year: 'numeric' } },
  number: { money: { style: 'currency', currency: 'EUR' } },
  relative: { words: { numeric: 'auto' } },
};
const CONFIGS = [
  { locale: 'en', formats },
  { locale: 'ar-EG', formats, timeZone: 'Asia/Tokyo', textComponent: 'span' },
  { locale: 'pl', formats, timeZone: 'America/New_York' },
];

function expectSame(render) {
  for (const config of CONFIGS)
    expect(rendered(dropIn, config, render)).toEqual(rendered(real, config, render));
}

test.for([
  ['formatDate', at],
  ['formatDate', '2024-03-05'],
  ['formatDate', ''],
  ['formatDate', null],
  ['formatDate', 'no date'],
  ['formatDate', at, { format: 'year', month: 'long' }],
  ['formatDate', at, { format: 'unknown' }],
  ['formatDate', at, { dateStyle: 'full', timeZone: 'UTC' }],
  ['formatDateToParts', new Date(at)],
  ['formatDateToParts', NaN],
  ['formatTime', at],
  ['formatTime', at, { format: 'hour' }],
  ['formatTime', at, { year: 'numeric' }],
  ['formatTime', at, { second: 'numeric' }],
  ['formatTime', at, { timeStyle: 'long', hour12: false }],
  ['formatTimeToParts', at],
  ['formatDateTimeRange', at, at + 1e9],
  ['formatDateTimeRange', '2020-01-01', '2021-06-01', { format: 'year' }],
  ['formatDateTimeRange', NaN, at],
  ['formatNumber', 1234.5678],
  ['formatNumber', 10n ** 20n],
  ['formatNumber', undefined],
  ['formatNumber', 5, { format: 'money', currencyDisplay: 'name' }],
  ['formatNumber', 5, { style: 'currency' }],
  ['formatNumber', 12_345, { notation: 'compact' }],
  ['formatNumberToParts', 5, { format: 'money' }],
  ['formatNumberToParts', 5, { style: 'unit' }],
  ['formatRelativeTime', -1],
  ['formatRelativeTime', -1, 'day', { format: 'words' }],
  ['formatRelativeTime', NaN],
  ['formatPlural', 1, { minimumFractionDigits: 2 }],
  ['formatPlural', 22, { type: 'ordinal' }],
  ['formatPlural', 1, { type: 'unknown' }],
  ['formatList', []],
  ['formatList', new Set(['a', 'b', 'c']), { type: 'disjunction' }],
  ['formatList', ['a', 1, null, false]],
  ['formatList', ['a'], { type: 'unknown' }],
  ['formatListToParts', ['a', { b: 1 }]],
  ['formatDisplayName', 'fr', { type: 'language' }],
  ['formatDisplayName', 'zz', { type: 'language', fallback: 'none' }],
  ['formatDisplayName', '!', { type: 'region' }],
])('%s(%o, %o)', ([name, ...args]) =>
  expectSame((_, intl) => `${JSON.stringify(intl[name](...args))}`),
);

const json = (result) => h('code', null, JSON.stringify(result));
const icon = h('i', { key: 1 });

test.for([
  ['FormattedDate', { value: at, month: 'long' }],
  ['FormattedDate', { value: at, children: json }],
  ['FormattedDateParts', { value: at, format: 'year', children: json }],
  ['FormattedTime', { value: at }],
  ['FormattedTimeParts', { value: at, children: json }],
  ['FormattedDateTimeRange', { from: at, to: at + 1e9, month: 'short' }],
  ['FormattedNumber', { value: 0.5, style: 'percent' }],
  ['FormattedNumberParts', { value: 5, format: 'money', children: json }],
  ['FormattedList', { value: ['a', icon, 'b', h('u', { key: 2 })] }],
  ['FormattedList', { value: [icon] }],
  ['FormattedListParts', { value: ['a', 'b'], children: json }],
  ['FormattedDisplayName', { value: 'JP', type: 'region' }],
  ['FormattedPlural', { value: 2, two: icon, few: 'few', other: 'other' }],
  ['FormattedPlural', { value: 1, other: 'other', children: json }],
  ['FormattedMessage', { id: 'm', defaultMessage: 'Hi', tagName: 'p' }],
  ['FormattedMessage', { id: 'm', defaultMessage: 'Hi', children: json }],
  ['FormattedRelativeTime', {}],
  ['FormattedRelativeTime', { value: -1, unit: 'week', numeric: 'auto' }],
  ...[59, -90, 3599, 86_399, -200_000].map((value) => [
    'FormattedRelativeTime',
    { value, updateIntervalInSeconds: 1 },
  ]),
  ['FormattedRelativeTime', { value: 100, unit: 'minute', updateIntervalInSeconds: 10 }],
])('<%s>, case %#', ([name, props]) => expectSame((library) => h(library[name], props)));

test('durations use Intl.DurationFormat, which Node 20 lacks', () => {
  class DurationFormat {
    constructor(locale, { style }) {
      this.format = ({ hours }) => `${locale} ${style} ${hours}`;
      this.formatToParts = (value) => [{ type: 'literal', value: this.format(value) }];
    }
  }
  vi.stubGlobal('Intl', Object.create(Intl, { DurationFormat: { value: DurationFormat } }));
  const props = { value: { hours: 2 }, style: 'long' };
  expectSame((library) => h(library.FormattedDuration, props));
  expectSame((library) => h(library.FormattedDurationParts, props, json));
  vi.unstubAllGlobals();
});

function mount(element) {
  const container = document.createElement('div');
  const root = createRoot(container);
  const show = (next) => act(() => root.render(next));
  show(element);
  return { container, show, unmount: () => act(() => root.unmount()) };
}

test.for([
  [3, 1],
  [-55, 1],
  [125, 10],
  [-3500, 7],
  [3700, 60],
  [-86_000, 1],
  [86_500, 1],
])('a relative time of %i seconds runs on every %i', ([value, interval]) => {
  const textsOf = (library) => {
    vi.useFakeTimers();
    const app = (start) =>
      h(
        library.IntlProvider,
        { locale: 'en' },
        h(library.FormattedRelativeTime, { value: start, updateIntervalInSeconds: interval }),
      );
    const { container, show, unmount } = mount(app(value));
    const texts = Array.from({ length: 500 }, (_, second) => {
      act(() => void vi.advanceTimersByTime(1000));
      if (second === 450) show(app(10));
      return container.textContent;
    });
    unmount();
    return [texts, vi.getTimerCount()];
  };
  expect(textsOf(dropIn)).toEqual(textsOf(real));
});

test('intl and a message with equal values stay as they are while the settings do', () => {
  const countsOf = (library) => {
    const seen = new Set();
    const Probe = () => void seen.add(library.useIntl());
    const children = vi.fn(() => null);
    const message = () =>
      h(library.FormattedMessage, { id: 'm', defaultMessage: 'Hi', values: { n: 1 } }, children);
    const app = (locale) =>
      h(
        library.IntlProvider,
        { locale, defaultLocale: 'en', onError: String },
        h(Probe),
        message(),
      );
    const { show } = mount(app('en'));
    for (const locale of ['en', 'de', 'de']) show(app(locale));
    return [seen.size, children.mock.calls.length];
  };
  expect(countsOf(dropIn)).toEqual(countsOf(real));
});

test('RawIntlProvider takes what createIntl made', () =>
  expectSame(({ RawIntlProvider, createIntl, createIntlCache, FormattedNumber }) =>
    h(
      RawIntlProvider,
      { value: createIntl({ locale: 'de' }, createIntlCache()) },
      h(FormattedNumber, { value: 1.5 }),
    ),
  ));

test.for([undefined, 'xx'])('the locale %s is reported', (locale) => {
  const render = (_, intl) => intl.locale;
  expect(rendered(dropIn, { locale }, render)).toEqual(rendered(real, { locale }, render));
});

test('it has every export of react-intl, and every member of intl', () => {
  expect(Object.keys(dropIn).toSorted()).toEqual([...Object.keys(real), 'injectIntl'].toSorted());
  const [ours, theirs] = [dropIn, real].map((library) =>
    library.createIntl({ locale: 'en', onWarn() {}, textComponent: 'i' }),
  );
  expect(Object.keys(theirs).filter((key) => theirs[key] !== undefined && !(key in ours))).toEqual(
    [],
  );
});

// react-intl 12 no longer has it, so these follow the documentation of the versions that do.
describe('injectIntl', () => {
  class Base extends Component {
    static getInitialProps = () => 'props';
  }
  class Price extends Base {
    render = () => (this.props.intl ?? this.props.i18n).formatNumber(this.props.value);
  }
  const inGerman = (element) =>
    mount(h(dropIn.IntlProvider, { locale: 'de' }, element)).container.textContent;

  test('passes intl, and keeps the statics', () => {
    const Wrapped = dropIn.injectIntl(Price);
    expect(inGerman(h(Wrapped, { value: 1.5 }))).toBe('1,5');
    expect([Wrapped.WrappedComponent, Wrapped.displayName, Wrapped.getInitialProps()]).toEqual([
      Price,
      'injectIntl(Price)',
      'props',
    ]);
  });

  test('takes intlPropName and forwardRef', () => {
    const ref = createRef();
    const Wrapped = dropIn.injectIntl(Price, { intlPropName: 'i18n', forwardRef: true });
    expect(inGerman(h(Wrapped, { value: 1.5, ref }))).toBe('1,5');
    expect(ref.current).toBeInstanceOf(Price);
  });
});
