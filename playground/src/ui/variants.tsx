import type { VNode } from 'preact';
import type { Language } from '../logic/locale.js';
import type { State } from '../logic/state.js';
import type { VariantRow, VariantTable } from '../logic/variants.js';
import { Formatted } from './formatted.js';
import { More, Panel } from './panel.js';

interface Props {
  table: VariantTable;
  language: Language;
  isStale: boolean;
  onPick(texts: State['values']): void;
}

export function Variants({ table, language, isStale, onPick }: Props): VNode {
  const { selectors, rows, total, chosen } = table;

  function sampleCells({ sample }: VariantRow): VNode {
    if (!sample)
      return (
        <td colSpan={2} class="unreached">
          No value was found that reaches it.
        </td>
      );
    const texts = [...sample.texts];
    const label = texts.map(([name, text]) => `$${name} = ${text}`).join(', ');
    return (
      <>
        <td class="sample">
          {texts.length > 0 ? (
            <button
              class="chip"
              aria-label={`Use ${label}`}
              title={`Use ${label}`}
              onClick={() => onPick(sample.texts)}
            >
              {texts.map(([name, text]) => (
                <bdi key={name}>{text || '(empty)'}</bdi>
              ))}
            </button>
          ) : (
            'any'
          )}
        </td>
        <td class="reading">
          <Formatted tree={sample.tree} language={language} />
        </td>
      </>
    );
  }

  return (
    <Panel title="Variants" aside="Pick a sample to try it" isStale={isStale}>
      <table>
        <thead>
          <tr>
            {selectors.map((name, at) => (
              <th key={at} scope="col" class="keys">
                ${name}
              </th>
            ))}
            <th scope="col">Sample</th>
            <th scope="col" class="reading">
              Reads
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} aria-current={index === chosen || undefined}>
              {row.keys.map((key, at) => (
                <th key={at} scope="row" class="keys token-key">
                  {key || '||'}
                </th>
              ))}
              {sampleCells(row)}
            </tr>
          ))}
        </tbody>
      </table>
      <More total={total} shown={rows.length} />
    </Panel>
  );
}
