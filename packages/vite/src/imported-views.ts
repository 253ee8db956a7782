// A list needs no code for function rows if its view is a template, which may be the export of another module.
// A transform that waited for that module could wait for ever in a cycle of imports. So the list is imported from a small
// virtual module, which does the waiting.
import type { Plugin } from 'vite';
import type { Import } from './module.ts';

export const INTERNAL = 'quoin/internal';

/** What stands in for `list` and `windowed`, where the view is known to be a template. */
export const FOR_TEMPLATES: Record<string, string> = { list: 'templateList', windowed: 'templateWindowed' };

const PREFIX = 'virtual:quoin-list/';

/** The source of a virtual module. Its default export is `maker` or, if `view` is a template, the stand-in for that. */
export function sourceOfMaker(maker: Import, view: Import): string {
  return PREFIX + Buffer.from(JSON.stringify([maker, view])).toString('base64url');
}

/** `exportsOf` gives the names under which a module, once it has been transformed, exports templates. */
export function importedViews(exportsOf: (environment: string, id: string) => string[] | undefined): Plugin {
  const requests = new Map<string, { maker: Import; view: Import; importer: string | undefined }>();
  return {
    name: 'quoin:imported-views',
    apply: 'build',
    enforce: 'pre',
    resolveId(source, importer, options) {
      // The virtual module imports from where its importer stands.
      const request = requests.get(importer ?? '');
      if (request) return this.resolve(source, request.importer, options);
      if (!source.startsWith(PREFIX)) return undefined;
      const [maker, view] = JSON.parse(Buffer.from(source.slice(PREFIX.length), 'base64url').toString());
      const id = `\0${source}/${Buffer.from(importer ?? '').toString('base64url')}`;
      requests.set(id, { maker, view, importer });
      return id;
    },
    async load(id) {
      const request = requests.get(id);
      if (!request) return undefined;
      const { maker, view, importer } = request;
      const found = await this.resolve(view.source, importer);
      if (found && !found.external) await this.load(found);
      const isTemplate = found && exportsOf(this.environment.name, found.id)?.includes(view.name);
      const { name, source } = isTemplate ? { name: FOR_TEMPLATES[maker.name], source: INTERNAL } : maker;
      return `export { ${name} as default } from ${JSON.stringify(source)};`;
    },
  };
}
