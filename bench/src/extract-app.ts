// A made-up react-intl app for the extraction benchmark, whose descriptors have ids.

/** Three files in five are components with messages. The others are helpers with none. */
export function appFiles(count: number): Record<string, string> {
  const files: Record<string, string> = {};
  for (let index = 0; index < count; index++) {
    const folder = `src/feature${Math.floor(index / 50)}`;
    if (index % 5 < 3) files[`${folder}/Panel${index}.tsx`] = component(index);
    else files[`${folder}/rows${index}.ts`] = helper(index);
  }
  return files;
}

const component = (n: number): string => `import { useMemo, useState } from 'react';
import { defineMessages, FormattedMessage, useIntl } from 'react-intl';
import { sortRows, type Row } from './rows${n - (n % 5) + 3}';

const messages = defineMessages({
  title: { id: 'panel${n}.title', defaultMessage: 'Orders of shop ${n}', description: 'A heading' },
  count: {
    id: 'panel${n}.count',
    defaultMessage: '{count, plural, one {# order} other {# orders}} in shop ${n}',
  },
});

interface Props {
  rows: Row[];
  owner: { name: string; email?: string };
  onOpen(id: number): void;
}

export function Panel${n}({ rows, owner, onOpen }: Props) {
  const intl = useIntl();
  const [query, setQuery] = useState('');
  const shown = useMemo(
    () => sortRows(rows).filter((row) => row.name.toLowerCase().includes(query.toLowerCase())),
    [rows, query],
  );
  return (
    <section className="panel" aria-label={intl.formatMessage(messages.title)}>
      <p className="owner">
        <FormattedMessage
          id="panel${n}.owner"
          defaultMessage="Shop ${n} is run by {name}"
          values={{ name: owner.name }}
        />
      </p>
      <input
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        placeholder={intl.formatMessage({ id: 'panel${n}.search', defaultMessage: 'Search shop ${n}' })}
      />
      <ul>
        {shown.map((row) => (
          <li key={row.id} className={row.isLate ? 'row late' : 'row'} onClick={() => onOpen(row.id)}>
            {row.name} <span>{row.total.toFixed(2)}</span>
          </li>
        ))}
      </ul>
      <footer>{intl.formatMessage(messages.count, { count: shown.length })}</footer>
    </section>
  );
}
`;

const helper = (n: number): string => `export interface Row {
  id: number;
  name: string;
  total: number;
  isLate: boolean;
}

export const sortRows = (rows: readonly Row[]): Row[] =>
  [...rows].sort((a, b) => Number(b.isLate) - Number(a.isLate) || a.name.localeCompare(b.name));

export async function fetchRows(page = 1): Promise<Row[]> {
  const response = await fetch(\`/api/shops/${n}/orders?page=\${page}\`);
  if (!response.ok) throw new Error('The orders could not be loaded');
  const { items } = (await response.json()) as { items: Record<string, unknown>[] };
  return items.map((item) => ({
    id: Number(item.id),
    name: String(item.name ?? ''),
    total: Number(item.total ?? 0),
    isLate: item.status === 'late',
  }));
}
`;
