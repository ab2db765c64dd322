// What each bundler asks of a plugin. unplugin's own types import every bundler that it knows, so
// they would not compile for a user who has only one.

/** For Rollup and Vite, all of whose hooks are optional. */
export interface NamedPlugin {
  name: string;
}

export interface EsbuildPlugin extends NamedPlugin {
  setup(build: unknown): void | Promise<void>;
}

export interface WebpackPlugin {
  apply(compiler: unknown): void;
}
