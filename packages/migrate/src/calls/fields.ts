/** `Intl.NumberFormat` options, and `scale`: a factor by which the number is multiplied first. */
export type NumberFields = Record<string, string | number | boolean | undefined>;

export type DateFields = Intl.DateTimeFormatOptions;
