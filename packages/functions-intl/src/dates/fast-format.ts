type Part = Intl.DateTimeFormatPart;

/**
 * The fast path for a Gregorian date with no time. The text of each field depends on that field
 * alone, so `Intl` is asked once for each year, month, day and weekday, and the texts are joined.
 *
 * @param inUtc Gives the parts of a time in UTC.
 * @returns A formatter for the date in UTC or on the host's clock. It gives nothing for far years.
 */
export function fromFields(
  inUtc: (time: number) => Part[],
): (time: number, isLocal: boolean) => string | undefined {
  // For each part: which field it shows, and its texts by that field's value.
  let slots: [field: number, texts: string[]][] | undefined;
  const date = new Date(0);

  return (time, isLocal) => {
    date.setTime(time);
    const year = isLocal ? date.getFullYear() : date.getUTCFullYear();
    if (!(year >= 1900 && year <= 2200)) return undefined;
    const month = isLocal ? date.getMonth() : date.getUTCMonth();
    const day = isLocal ? date.getDate() : date.getUTCDate();
    const values = [0, year - 1900, month, day, isLocal ? date.getDay() : date.getUTCDay()];

    let parts: Part[] | undefined;
    const learn = (): Part[] => (parts ??= inUtc(Date.UTC(year, month, day)));
    slots ??= learn().map(({ type }) => [
      ['year', 'month', 'day', 'weekday'].indexOf(type) + 1,
      [],
    ]);
    let text = '';
    for (let index = 0; index < slots.length; index++) {
      const [field, texts] = slots[index]!;
      text += texts[values[field]!] ??= learn()[index]!.value;
    }
    return text;
  };
}
