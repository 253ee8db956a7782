// A list needs no code for function rows if its view is a template, which may be the export of another module.
// A transform that waited for that module could wait for ever in a cycle of imports. So the list is imported from a small
// virtual module, which does the waiting.
import type { Plugin } from 'vite';
import type { Import } from './module.ts';

export const INTERNAL = 'quoin/internal';

/** What stands in for `list` and `windowed`, where the view is known to be a template. */
export const FOR_TEMPLATES: Record<string, string> = { list: 'templateList', windowed: 'templateWindowed' };

const PREFIX = 'virtual:quoin-list/';

const encode = (value: unknown): string => Buffer.from(JSON.stringify(value)).toString('base64url');
const decode = (text: string): unknown => JSON.parse(Buffer.from(text, 'base64url').toString());

/** The source of a virtual module. Its default export is `maker` or, if `view` is a template, the stand-in for that. */
export function sourceOfMaker(maker: Import, view: Import): string {
  return PREFIX + encode([maker, view]);
}

/** `exportsOf` gives the names under which a module, once it has been transformed, exports templates. */
export function importedViews(exportsOf: (environment: string, id: string) => string[] | undefined): Plugin {
  return {
    name: 'quoin:imported-views',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      handler: (source, importer) => `\0${source}/${encode(importer)}`,
    },
    load: {
      filter: { id: new RegExp(`^.${PREFIX}`) },
      async handler(id) {
        const [[maker, view], importer] = id.split('/').slice(1).map(decode) as [Import[], string];
        const found = await this.resolve(view.source, importer);
        if (found && !found.external) await this.load(found);
        const isTemplate = found && exportsOf(this.environment.name, found.id)?.includes(view.name);
        const { name, source } = isTemplate ? { name: FOR_TEMPLATES[maker.name], source: INTERNAL } : maker;
        // A virtual module has no folder, so Quoin is looked for from the importer's.
        const quoin = await this.resolve(source, importer);
        return `export { ${name} as default } from ${JSON.stringify(quoin?.id ?? source)};`;
      },
    },
  };
}
