export const MAX_FILE_SIZE = 64 * 1024 * 1024;
export const TOO_LARGE = 'The file is larger than 64 MB';

export const MAX_DEPTH = 100;
export const TOO_DEEP = `The file is nested more than ${MAX_DEPTH} deep`;

/** Every id in a group repeats the group's, so a longer one would make memory grow quadratically. */
export const MAX_GROUP_ID = 1000;

export const MAX_ERRORS = 1000;

/** How much text the aliases of a YAML file may stand for, so that a small file stays small. */
export const maxAliasedText = (fileLength: number): number => 1_000_000 + 10 * fileLength;
