import { findTarget } from '@quoin/dom/nodes';
import { createEngine, OPERATORS, PSEUDOS } from '@quoin/dom/selectors';
import { unshadowed } from '@quoin/dom/support';
import { whenReady } from '../when-ready.ts';
import { Loader, type LoaderSettings } from './modules.ts';

export interface Yass extends LoaderSettings {
  /** `null` for no match, the element for one, an array for more. Nothing is cached, so `noCache` changes nothing. */
  (selector: string, root?: ParentNode | string | null, noCache?: unknown): HTMLElement | HTMLElement[] | null;
  /** Calls `fn` once the document is parsed, and loads the modules that its classes name. */
  ready(fn?: () => void): void;
  /** Loads a chain such as `a-b`, in which b depends on a, and then runs `code`. */
  load(chain: string, code?: string | (() => void)): void;
  init: Yass['load'];
}

const engine = createEngine({
  operators: { ...OPERATORS, '!=': (actual, wanted) => !OPERATORS['~='](actual, wanted) },
  pseudos: {
    ...PSEUDOS,
    selected: (nodes) => nodes.filter((node) => (node as HTMLOptionElement).selected),
    parent: (nodes) => nodes.filter((node) => !unshadowed(node).matches(':empty')),
  },
});

const PREFIX = 'yass-module-';
const scanned = new WeakSet<Element>();

function select(selector: string, root?: ParentNode | string | null): HTMLElement | HTMLElement[] | null {
  const found = engine.compile(selector).select(root ? (findTarget(root) as ParentNode) : document) as HTMLElement[];
  return found.length > 1 ? found : (found[0] ?? null);
}

function loadModulesOfPage(): void {
  for (const el of document.querySelectorAll<HTMLElement>(`[class*="${PREFIX}"]`)) {
    if (scanned.has(el)) continue;
    scanned.add(el);
    const chains = [...el.classList].filter((name) => name.startsWith(PREFIX) && name !== PREFIX);
    for (const [index, name] of chains.entries()) {
      const code = index === chains.length - 1 ? el.title : undefined;
      loader.load(name.slice(PREFIX.length), code, () => el.removeAttribute('title'));
    }
  }
}

const load: Yass['load'] = (chain, code) => loader.load(chain, code);

/**
 * YASS's selector function and module loader, on Quoin's engine.
 * @example yass('ul > li:first-child')
 */
export const yass: Yass = Object.assign(select, {
  modules: Object.create(null),
  base: '',
  allowTitleCode: false,
  allowRemoteModules: false,
  load,
  init: load,
  ready(fn?: () => void): void {
    whenReady(() => {
      // After the caller's script, which may yet set `base` or a permission.
      queueMicrotask(loadModulesOfPage);
      fn?.();
    });
  },
});

const loader = new Loader(yass);

export { yass as _ };
