import { units } from './cldr-data.js';

/** Converts a unit to and from the base unit of its quantity. */
export interface Scale {
  quantity: string;
  factor: number;
  offset?: number;
  /** It grows as the base unit shrinks, as miles per gallon do against litres per kilometre. */
  isInverse?: boolean;
}

function simpleScale(unit: string): Scale | undefined {
  for (const [quantity, table] of Object.entries(units)) {
    if (!Object.hasOwn(table, unit)) continue;
    const [factor, offset] = [table[unit]!].flat();
    return { quantity, factor: factor!, offset };
  }
  return undefined;
}

export function scaleOf(unit: string): Scale | undefined {
  const [over, under, more] = unit.split('-per-').map(simpleScale);
  if (!unit.includes('-per-')) return over;
  if (!over || !under || more) return undefined;
  const factor = over.factor / under.factor;
  const ratio = `${over.quantity}/${under.quantity}`;
  if (ratio === 'length/duration') return { quantity: 'speed', factor };
  if (ratio === 'volume/length') return { quantity: 'consumption', factor };
  if (ratio === 'length/volume') return { quantity: 'consumption', factor, isInverse: true };
  return undefined;
}

/** The noise of binary fractions is rounded off, so that 3 feet is 1 yard and 32 °F is 0 °C. */
export function convert(amount: number, from: Scale, to: Scale): number {
  const base = amount * from.factor + (from.offset ?? 0);
  const result =
    ((from.isInverse === to.isInverse ? base : 1 / base) - (to.offset ?? 0)) / to.factor;
  return Number(to.offset ? result.toFixed(10) : result.toPrecision(14)) + 0;
}
