/** Something that the user does by hand, since no file of theirs is changed. */
export interface SetupStep {
  text: string;
  /** A command, or lines to add. */
  code?: string;
}

/** What joins the catalogue to one framework. */
export interface Glue {
  /** Such as "React and Vite". */
  name: string;
  /** By path. A file that is already there is left alone. */
  files: Record<string, string>;
  steps: SetupStep[];
}
