const MOST_SHOWN = 10;

/** A file's warnings as one notice. A file that was never converted has hundreds. */
export const noticeOf = (warnings: readonly string[]): string =>
  [
    ...warnings.slice(0, MOST_SHOWN),
    ...(warnings.length > MOST_SHOWN ? [`…and ${warnings.length - MOST_SHOWN} more.`] : []),
  ].join('\n');
