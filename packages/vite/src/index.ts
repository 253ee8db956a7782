import type { Program } from 'estree';
import type { Plugin, Rollup } from 'vite';
import { importedViews } from './imported-views.ts';
import { Module } from './module.ts';
import { IN_DIST, ownBuildOf } from './own-copy.ts';
import { placeOf } from './places.ts';
import { Rewriter } from './rewrite.ts';
import { ownSourceMaps } from './source-maps.ts';
import { findUses, type Use } from './uses.ts';

const EXCLUDABLE = ['selectors', 'controls', 'strings'];

export interface QuoinOptions {
  /**
   * Parts to leave out: all of a selector that is not plain CSS; the care of form controls; and rendering to a string or once,
   * as `apply` and `append` do. A use of one is an error.
   */
  exclude?: readonly ('selectors' | 'controls' | 'strings')[];
  /** Lists each template that is left to the run-time compiler, with its place and the reason. */
  report?: boolean;
}

function readModule(context: Rollup.PluginContext, code: string): Module | undefined {
  try {
    return new Module(code, context.parse(code) as Program);
  } catch {
    // Vite reports real faults in its own words, and a later plug-in may know this syntax.
    return undefined;
  }
}

/** Sets one of the flags in Quoin's modules. Vite renews the browser's cache of those modules when the names of plug-ins change. */
function settingFlag(part: string): Plugin {
  const flag = `/* QUOIN_WITHOUT_${part.toUpperCase()} */ false`;
  return {
    name: `quoin:without-${part}`,
    // Before anything drops comments.
    enforce: 'pre',
    transform: {
      filter: { code: flag },
      handler: (code) => ({ code: code.replaceAll(flag, 'true'.padEnd(flag.length)), map: null }),
    },
  };
}

/**
 * Compiles templates at build time, so that an app needs only the code that they use.
 * @example export default { plugins: [quoin({ exclude: ['selectors'] })] };
 */
export default function quoin({ exclude = [], report }: QuoinOptions = {}): Plugin[] {
  const wrong = exclude.find((name) => !EXCLUDABLE.includes(name));
  if (wrong) throw new TypeError(`Quoin has no part "${wrong}" to exclude. It has: ${EXCLUDABLE.join(', ')}`);

  /** The names of the templates that each module exports, by environment and id. */
  const exportedTemplates = new Map<string, string[]>();

  async function transform(this: Rollup.PluginContext, code: string, id: string): Promise<Rollup.TransformResult> {
    const [file] = id.split('?');
    const { config, name: environment } = this.environment;
    exportedTemplates.delete(`${environment} ${id}`);
    const mayHaveUses =
      /\b(html|(t|T|createT)emplate)\b/.test(code) || (/\b(list|windowed)\b/.test(code) && code.includes('quoin'));
    if (id[0] === '\0' || !/\bimport\b/.test(code) || !mayHaveUses) return undefined;
    const module = readModule(this, code);
    const found = module ? findUses(module) : [];
    const sources = [...new Set(found.map(({ source }) => source))];
    const builds = await Promise.all(sources.map((source) => ownBuildOf(this, source, file)));
    const isOwn = ({ source }: Use): boolean => !!builds[sources.indexOf(source)];
    const uses = found.filter((use) => isOwn(use) || /^quoin(\/templates)?$/.test(use.source));
    if (!module || !uses.length) return undefined;

    const rewriter = new Rewriter(module, uses, {
      hasChecks: builds.includes('development'),
      isWithoutStrings: exclude.includes('strings'),
      isBuild: config.command === 'build',
    });
    const { code: result, notes } = rewriter;
    exportedTemplates.set(`${environment} ${id}`, rewriter.exportedTemplates);
    const obstacle = config.plugins.some(({ name }) => name.startsWith('vitest'))
      ? 'Under Vitest, the HTML parser is not that of a browser'
      : !uses.every(isOwn) && 'Quoin is not bundled with this file, or is another copy than that of the plug-in';
    if (obstacle && rewriter.hasTemplates)
      notes.push({ kind: 'fallback', message: obstacle, offset: uses[0].node.start });
    for (const { kind, message, offset } of notes) {
      if (kind === 'fallback' && !report) continue;
      const { name, frame } = placeOf(offset, code, file);
      if (kind === 'fault') this.error({ message: `${message}, at ${name}`, id: file, frame });
      this.warn(kind === 'fallback' ? `${name} is compiled at run time. ${message}` : `${message}, at ${name}`);
    }
    return obstacle || !result.hasChanged()
      ? undefined
      : { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  }

  return [
    {
      name: 'quoin',
      // By then, TypeScript, JSX and files such as Vue's have become plain JavaScript.
      enforce: 'post',
      config: () => ({
        // Bundled ahead of the dev server, `quoin` and `quoin/internal` would each get a copy of what they share.
        optimizeDeps: { exclude: ['quoin', '@preact/signals-core'] },
      }),
      // The filter spares a call for each of Quoin's own modules.
      transform: { filter: { id: { exclude: IN_DIST } }, handler: transform },
    },
    importedViews((environment, id) => exportedTemplates.get(`${environment} ${id}`)),
    ownSourceMaps,
    ...exclude.map(settingFlag),
  ];
}
