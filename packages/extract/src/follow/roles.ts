// The functions, objects and components that take messages, and how one leads to the next.

export type Role =
  /** An entry of mf2kit, a compiled index, or what `createPackedContext` gives. */
  | 'library'
  /** Anything else of mf2kit. It uses no message, whatever it is given. */
  | 'inert'
  | 'createContext'
  | 'createCatalog'
  | 'catalog'
  | 'useTranslator'
  /** The callable `t`, or a catalogue's translator. */
  | 't'
  /** `(id, values, options)`, to nodes. */
  | 'render'
  | 'has'
  | 'scope'
  /** `(t, id, values, options)`, to parts. */
  | 'formatWith'
  /** The same, to nodes. */
  | 'renderWith'
  | 'Message'
  | 'provider'
  | 'withMessages'
  | 'loaders'
  | 'loader'
  | 'compiled'
  | 'compiledMessage'
  /** An imported file of the catalogue, or react-intl's `intl.messages`. */
  | 'catalogData'
  | 'useIntl'
  | 'intl'
  | 'formatMessage'
  | 'FormattedMessage'
  | 'defineMessages'
  | 'defineMessage';

export interface Known {
  kind: 'known';
  role: Role;
  /** What goes before each id, with its dot. For a compiled message, its id. */
  scope: string;
  /** It is recognised by its name alone, so it keeps messages and causes no error. */
  isPresumed: boolean;
}

type Table = ReadonlyMap<string, Role>;

const table = (roles: Record<string, Role>): Table => new Map(Object.entries(roles));

/** The role of each member. */
export const MEMBERS: Partial<Record<Role, Table>> = {
  library: table({
    createMessageContext: 'createContext',
    createPackedContext: 'createContext',
    createCatalog: 'createCatalog',
    useTranslator: 'useTranslator',
    getTranslator: 'useTranslator',
    translator: 'useTranslator',
    createTranslator: 'useTranslator',
    formatToParts: 'formatWith',
    formatToNodes: 'renderWith',
    renderMessage: 'renderWith',
    renderPacked: 'renderWith',
    Message: 'Message',
    MessageProvider: 'provider',
    withMessages: 'withMessages',
    loaders: 'loaders',
    default: 'library',
  }),
  catalog: table({ load: 'useTranslator', get: 'useTranslator' }),
  t: table({ format: 't', formatToParts: 't', render: 'render', has: 'has', scope: 'scope' }),
  intl: table({ formatMessage: 'formatMessage', $t: 'formatMessage', messages: 'catalogData' }),
};

/** The role of what a call returns. */
export const RESULTS: Partial<Record<Role, Role>> = {
  createContext: 'library',
  createCatalog: 'catalog',
  useTranslator: 't',
  loader: 'compiled',
  useIntl: 'intl',
};

/** What a value of no known origin is taken for, by its name. */
export const BY_NAME = table({
  t: 't',
  $t: 't',
  translator: 't',
  useTranslator: 'useTranslator',
  getTranslator: 'useTranslator',
  Message: 'Message',
  MessageProvider: 'provider',
  // Apps reach react-intl through many packages that export it again.
  intl: 'intl',
  useIntl: 'useIntl',
  createIntl: 'useIntl',
  IntlProvider: 'provider',
  formatMessage: 'formatMessage',
  FormattedMessage: 'FormattedMessage',
  defineMessages: 'defineMessages',
  defineMessage: 'defineMessage',
});

/** Functions of React, Vue, Svelte and the language whose result stands for their first argument. */
export const PASS_THROUGH = new Set(
  'memo forwardRef useCallback cache use observer injectIntl unref markRaw freeze resolve all $derived'.split(
    ' ',
  ),
);

/** Those whose result stands for what their first argument returns. */
export const CALL_THROUGH = new Set(['useMemo', 'computed']);
