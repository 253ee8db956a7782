import { dirname } from 'node:path/posix';
import { fileURLToPath } from 'node:url';
import MagicString from 'magic-string';
import type { DevEnvironment, Plugin, Rollup } from 'vite';
import { examine, type Findings } from './examine.ts';
import type { Fault } from './faults.ts';
import { mayUseQuoin, VIRTUAL, virtualModule } from './library.ts';
import { readModule } from './module.ts';
import { PARTS, type Part, WITH_PARSER } from './parts.ts';

export interface QuoinOptions {
  /** Parts to keep in the bundle, though the app's source shows no use for them. */
  include?: readonly (
    | 'selectors'
    | 'controls'
    | 'styles'
    | 'properties'
    | 'functions'
    | 'parser'
    | 'formats'
    | 'strings'
    | 'insertion'
  )[];
}

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const NOT_CODE = /\.(css|less|s[ac]ss|styl|json|html)$|[?&](raw|url|worker|inline)\b|[?&]type=style/;
/** The folder that holds this file, and every build of Quoin. */
const DIST = `${dirname(fileURLToPath(import.meta.url).replaceAll('\\', '/'))}/`;

/** The first format that a template names and that nothing adds. */
function unknownFormat(modules: Iterable<Findings>): Fault | undefined {
  const all = [...modules];
  const isAdded = (name: string): boolean => all.some(({ added }) => added.has(name) || added.has('*'));
  return all.flatMap(({ unknown }) => [...unknown]).find(([name]) => !isAdded(name))?.[1];
}

/**
 * Parses templates at build time, and leaves out the parts of Quoin that the app does not use.
 * @example export default { plugins: [quoin()] };
 */
export default function quoin({ include = [] }: QuoinOptions = {}): Plugin[] {
  const wrong = include.find((name) => !Object.hasOwn(PARTS, name));
  if (wrong) throw new TypeError(`Quoin has no part "${wrong}". It has: ${Object.keys(PARTS).join(', ')}`);
  const findings = new Map<string, Findings>();

  /** The folder of the build that is bundled. On a server and in Vitest there is none: Node loads the whole library. */
  async function folderIn(context: Rollup.PluginContext): Promise<string | undefined> {
    const { config } = context.environment;
    if (config.consumer === 'server' || config.plugins.some(({ name }) => name.startsWith('vitest'))) return undefined;
    const entry = await context.resolve('quoin', `${config.root}/index.html`);
    return entry && !entry.external && entry.id.startsWith(DIST) ? dirname(entry.id) : undefined;
  }

  /** A dev server loads modules one by one, so a format is unknown only once the rest has come. */
  async function reportFormats(environment: DevEnvironment): Promise<void> {
    await environment.waitForRequestsIdle();
    const fault = unknownFormat(findings.values());
    if (fault) environment.hot.send({ type: 'error', err: { ...fault, stack: '', plugin: 'quoin' } });
  }

  async function transform(this: Rollup.PluginContext, source: string, id: string): Promise<Rollup.TransformResult> {
    const [file] = id.split('?');
    if (id[0] === '\0' || file.startsWith(DIST) || !mayUseQuoin(file, source)) return undefined;
    let found: Findings;
    try {
      const module = readModule(source, file);
      const isModule = module.program.body.some(({ type }) => /^(Import|Export)/.test(type));
      // An import cannot be added to CommonJS.
      if (!isModule && /\b(require|exports)\b/.test(source)) return undefined;
      found = examine(module, file);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      // Vite reports real faults in its own words. Syntax that only another plug-in knows may use any part.
      found = { ...examine(readModule(`export * from 'quoin';`, file), file), code: new MagicString(source) };
    }
    findings.set(id, found);
    if (found.fault) this.error(found.fault);
    const { environment } = this;
    const folder = await folderIn(this);
    if (!folder) return undefined;
    if (environment.mode === 'dev' && found.unknown.size) reportFormats(environment);

    const { code } = found;
    const parts = new Set<Part>([...found.parts, ...(found.usesQuoin ? include : [])]);
    if (parts.has('parser')) for (const part of WITH_PARSER) parts.add(part);
    const hasTrees = code.hasChanged();
    // At the end, where they move no line. Imports are hoisted.
    if (hasTrees)
      code.append(`\nimport { builtSource as __quoinSource, tagFor as __quoinTagFor } from '${VIRTUAL}built';`);
    const names = [...parts, ...[...found.formats].map((name) => `format/${name}`)];
    for (const name of names) code.append(`\nimport '${VIRTUAL}${name}';`);
    if (!hasTrees && !names.length) return undefined;
    return { code: code.toString(), map: hasTrees ? code.generateMap({ hires: 'boundary' }) : null };
  }

  return [
    {
      name: 'quoin',
      enforce: 'pre',
      // Vite would bundle these ahead of the dev server, out of this plug-in's reach.
      config: () => ({ optimizeDeps: { exclude: ['quoin', '@preact/signals-core'] } }),
      configureServer({ environments: { client } }) {
        client.hot.on('vite:client:connect', () => reportFormats(client));
      },
      async resolveId(source, importer) {
        if (source.startsWith(VIRTUAL)) return `\0${source}`;
        if (!importer?.startsWith(DIST) || !/\/optional\/\w+\.js$/.test(source) || !(await folderIn(this)))
          return undefined;
        return this.resolve(source.replace(/js$/, 'without.js'), importer);
      },
      async load(id) {
        if (!id.startsWith(`\0${VIRTUAL}`)) return undefined;
        return virtualModule(id.slice(VIRTUAL.length + 1), (await folderIn(this)) as string);
      },
      // Scripts are read as they were written, so that a fault has its true line.
      transform(source, id) {
        return SCRIPT.test(id.split('?')[0]) && !NOT_CODE.test(id) ? transform.call(this, source, id) : undefined;
      },
      watchChange(id) {
        findings.delete(id);
      },
      buildEnd(error) {
        const fault = !error && this.environment.mode === 'build' && unknownFormat(findings.values());
        if (fault) this.error(fault);
      },
    },
    {
      // Other files, such as those of Vue, once they have become scripts.
      name: 'quoin:other-files',
      enforce: 'post',
      transform(source, id) {
        return SCRIPT.test(id.split('?')[0]) || NOT_CODE.test(id) ? undefined : transform.call(this, source, id);
      },
    },
  ];
}
