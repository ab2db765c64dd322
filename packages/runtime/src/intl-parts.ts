/** Parts that join to the formatter's string. V8's own have a narrow space where that has a plain one. */
export function partsOf<Part extends { value: string }>(
  formatter: { format(value: number): string; formatToParts(value: number): Part[] },
  value: number,
): Part[] {
  const text = formatter.format(value);
  const parts = formatter.formatToParts(value);
  let end = 0;
  for (const part of parts) part.value = text.slice(end, (end += part.value.length));
  return parts;
}
