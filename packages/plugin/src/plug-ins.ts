// The plug-in as every bundler runs it.

import type { TransformResult, UnpluginOptions } from 'unplugin';
import type { Bundler, Context } from './bundler.ts';
import { listsOfImportedTemplates } from './imported-views.ts';
import type { QuoinOptions } from './options.ts';
import { IN_DIST, type Resolve, withSlashes } from './own-copy.ts';
import { placeOf } from './places.ts';
import { readUses } from './reading.ts';
import { type Note, Rewriter } from './rewrite.ts';

const EXCLUDABLE = ['selectors', 'controls', 'strings'];

/** Sets one of the flags in Quoin's modules. Vite renews the browser's cache of those modules when the names of plug-ins change. */
function settingFlag(part: string, { scripts }: Bundler): UnpluginOptions {
  const flag = `/* QUOIN_WITHOUT_${part.toUpperCase()} */ false`;
  return {
    name: `quoin:without-${part}`,
    // Before anything drops comments.
    enforce: 'pre',
    transform: {
      filter: { id: scripts, code: flag },
      handler: (code) => ({ code: code.replaceAll(flag, 'true'.padEnd(flag.length)), map: null }),
    },
  };
}

/** Only some bundlers show a `frame`. */
function tell(context: Context, { kind, message, offset }: Note, code: string, file: string): void {
  const { name, frame } = placeOf(offset, code, file);
  if (kind === 'fault') context.error({ message: `${message}, at ${name}`, id: file, frame } as { message: string });
  else context.warn(kind === 'fallback' ? `${name} is compiled at run time. ${message}` : `${message}, at ${name}`);
}

function compiling({ exclude = [], report }: QuoinOptions, bundler: Bundler): UnpluginOptions {
  async function transform(this: Context, code: string, id: string): Promise<TransformResult> {
    if (id[0] === '\0') return undefined;
    const [file] = id.split('?');
    // An import that leads nowhere is for the bundler to report.
    const resolve: Resolve = (source, importer) =>
      bundler.resolve(this, source, importer).then(
        (found) => found && withSlashes(found).split('?')[0],
        () => undefined,
      );
    const reading = await readUses(code, file, resolve).catch(({ message }: Error) => {
      // The bundler reports real faults in its own words, and a later plug-in may know this syntax.
      if (report && /['"]quoin['"/]/.test(code)) this.warn(`${file} is compiled at run time. ${message}`);
    });
    if (!reading) return undefined;

    const { module, uses, builds } = reading;
    const obstacle =
      bundler.obstacle?.(this) ||
      (!builds.every(Boolean) && 'Quoin is not bundled with this file, or is another copy than that of the plug-in');
    const mayLookAround = !obstacle && !bundler.isHot?.(this);
    const rewriter = new Rewriter(module, uses, {
      hasChecks: builds.includes('development'),
      isWithoutStrings: exclude.includes('strings'),
      templateLists: mayLookAround ? await listsOfImportedTemplates(reading, file, resolve, this) : [],
    });
    const { code: result, notes } = rewriter;
    if (obstacle && rewriter.hasTemplates)
      notes.push({ kind: 'fallback', message: obstacle, offset: uses[0].node.start });
    for (const note of notes) if (note.kind !== 'fallback' || report) tell(this, note, code, file);
    if (obstacle || !result.hasChanged()) return undefined;
    const map = result.generateMap({ hires: 'boundary', source: file, includeContent: true });
    return { code: result.toString(), map };
  }

  return {
    name: 'quoin',
    // By then, files such as Vue's have become plain JavaScript.
    enforce: 'post',
    // The filter spares a call for each of Quoin's own modules.
    transform: { filter: { id: { include: bundler.scripts, exclude: IN_DIST } }, handler: transform },
  };
}

export function plugIns<Own extends Context>(options: QuoinOptions, bundler: Bundler<Own>): UnpluginOptions[] {
  const { exclude = [] } = options;
  const wrong = exclude.find((name) => !EXCLUDABLE.includes(name));
  if (wrong) throw new TypeError(`Quoin has no part "${wrong}" to exclude. It has: ${EXCLUDABLE.join(', ')}`);
  return [...exclude.map((part) => settingFlag(part, bundler)), compiling(options, bundler)];
}
