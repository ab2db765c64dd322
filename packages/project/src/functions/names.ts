/** The sets of built-in functions, by name only, so that reading a configuration loads none of them. */
export const FUNCTION_SETS = {
  default: 'currency date datetime integer number offset percent string time unit'.split(' '),
  /** This set also has the `:unit` that converts. */
  intl: ['intl:list', 'intl:name', 'intl:range'],
  temporal: ['temporal:duration', 'temporal:relative'],
};

/** What the setting `functions` can list. */
export const FUNCTION_CHOICES: readonly string[] = Object.entries(FUNCTION_SETS).flat(2);
