import type { UnpluginBuildContext, UnpluginContext } from 'unplugin';

export type Context = UnpluginBuildContext & UnpluginContext;

/** What the plug-in must know of a bundler, and unplugin does not tell. */
export interface Bundler<Own extends Context = Context> {
  /** The modules that may be scripts, by their ids. By default, all. */
  scripts?: RegExp;
  /** The file that an import leads to, unless that is left out of the bundle. It may throw if there is none. */
  resolve(context: Own, source: string, importer: string): Promise<string | undefined>;
  /** Whether one module may change while those that import it stay as they were compiled. */
  isHot?(context: Own): boolean;
  /** Why no template may be compiled, if that is so. */
  obstacle?(context: Own): string | false;
}
