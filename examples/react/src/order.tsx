import { Message, useTranslator } from './i18n.js';

const TEAS = [
  { kind: 'green', price: 6.5 },
  { kind: 'mint', price: 4.2 },
  { kind: 'black', price: 5.9 },
] as const;

const TWO_DAYS = 2 * 24 * 60 * 60 * 1000;

/** How many packs of each tea. */
export type Basket = Partial<Record<(typeof TEAS)[number]['kind'], number>>;

export function Order({ basket, onChange }: { basket: Basket; onChange(basket: Basket): void }) {
  const t = useTranslator();
  const rows = TEAS.map((tea) => ({ ...tea, packs: basket[tea.kind] ?? 0 }));
  const count = rows.reduce((sum, { packs }) => sum + packs, 0);
  const amount = rows.reduce((sum, { packs, price }) => sum + packs * price, 0);

  return (
    <article>
      <h1>{t('title')}</h1>
      <p className="quiet">
        <Message id="greeting" values={{ name: 'Sam' }} />
      </p>

      <ul>
        {rows.map(({ kind, price, packs }) => {
          const tea = t(`tea.${kind}`);
          const change = (by: number) => () => onChange({ ...basket, [kind]: packs + by });
          return (
            <li key={kind}>
              <span className={`swatch ${kind}`} />
              <div>
                <h2>{tea}</h2>
                <p className="quiet">{t('tea.each', { price })}</p>
              </div>
              <button aria-label={t('tea.remove', { tea })} disabled={!packs} onClick={change(-1)}>
                −
              </button>
              <span className="packs">{t('tea.packs', { packs })}</span>
              <button aria-label={t('tea.add', { tea })} onClick={change(1)}>
                +
              </button>
            </li>
          );
        })}
      </ul>

      <p role="status">
        <Message id="basket.count" values={{ count }} />
      </p>
      {count > 0 && (
        <footer>
          <p className="total">
            {t('basket.total')} <strong>{t('basket.amount', { amount })}</strong>
          </p>
          <p className="quiet">{t('basket.delivery', { day: new Date(Date.now() + TWO_DAYS) })}</p>
          <p className="quiet">
            <Message
              id="basket.empty"
              components={{ action: <button className="link" onClick={() => onChange({})} /> }}
            />
          </p>
        </footer>
      )}
    </article>
  );
}
