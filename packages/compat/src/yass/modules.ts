import { trust } from '@quoin/dom/nodes';
import { entryOf, report, warn } from '@quoin/dom/support';

const FAILED = -1;
const NOT_LOADED = 0;
const LOADING = 1;
const LOADED = 2;
const WAITING = 3;

export interface Module {
  /** 0 not loaded, 1 loading, 2 loaded, 3 awaiting its dependencies, -1 failed. */
  status: number;
  /** Set by the module's file, and called after the `init` of each dependency. */
  init?(): void;
  /** How many of its dependencies are not loaded yet. */
  notloaded: number;
  /** The names of its dependencies; `deps.yass` has them as a hash. */
  deps: string[] & { yass: Record<string, 1> };
  /** The names of its dependants, as a hash. */
  yass: Record<string, 1>;
}

export interface LoaderSettings {
  modules: Record<string, Module>;
  /** The folder of `yass.NAME.js` files. By default, that of the page. */
  base: string;
  /** Lets `title` attributes, and strings given to `load`, run as code. */
  allowTitleCode: boolean;
  allowRemoteModules: boolean;
}

/** The names in a chain. A URL may have hyphens, and so may any name if the chain is written with "#". */
function namesIn(chain: string): string[] {
  const separator = chain.includes('#') ? '#' : isUrl(chain) ? /(?<=\.js)-/ : '-';
  return chain.split(separator).filter(Boolean);
}

function isUrl(name: string): boolean {
  return /\/|\.js/.test(name);
}

/** Loads modules all at once, and starts each after those that it depends on. */
export class Loader {
  readonly #settings: LoaderSettings;
  readonly #modules = new Map<string, Module>();
  #waiting: { name: string; run: () => void }[] = [];

  constructor(settings: LoaderSettings) {
    this.#settings = settings;
  }

  /** Loads a chain such as `a-b`, in which b depends on a, and then runs `code`. */
  load(chain: string, code?: string | (() => void), onRun?: () => void): void {
    const names = namesIn(chain);
    if (!names.length) throw new TypeError(`"${chain}" names no module`);
    for (const name of names) this.#moduleOf(name);
    for (const [index, name] of names.entries()) if (index) this.#depend(name, names[index - 1]);
    if (code) this.#waiting.push({ name: names[names.length - 1], run: () => this.#runCode(code, onRun) });
    for (const name of names) if (this.#moduleOf(name).status === NOT_LOADED) this.#download(name);
    this.#advance();
  }

  /** The page or the file may have put an object of its own in `modules`; its members are taken over. */
  #moduleOf(name: string): Module {
    const module = entryOf(this.#modules, name, () => ({
      status: NOT_LOADED,
      notloaded: 0,
      deps: Object.defineProperty([], 'yass', { value: Object.create(null) }) as unknown as Module['deps'],
      yass: Object.create(null),
    }));
    return (this.#settings.modules[name] = Object.assign(module, this.#settings.modules[name]));
  }

  #depend(name: string, dependency: string): void {
    const { deps } = this.#moduleOf(name);
    if (deps.yass[dependency]) return;
    const cycle = this.#route(dependency, name, new Set());
    deps.push(dependency);
    deps.yass[dependency] = this.#moduleOf(dependency).yass[name] = 1;
    if (!cycle || this.#moduleOf(name).status === LOADED) return;
    for (const member of cycle) this.#moduleOf(member).status = FAILED;
    report(new Error(`The module "${name}" depends on itself: ${[name, ...cycle].join(' > ')}`));
  }

  /** The modules on a way of dependencies from one to another, if there is a way. */
  #route(from: string, to: string, seen: Set<string>): string[] | undefined {
    if (from === to) return [to];
    if (seen.has(from)) return undefined;
    seen.add(from);
    for (const next of this.#moduleOf(from).deps) {
      const rest = this.#route(next, to, seen);
      if (rest) return [from, ...rest];
    }
    return undefined;
  }

  #fail(name: string, reason: string, cause?: unknown): void {
    this.#moduleOf(name).status = FAILED;
    report(new Error(`The module "${name}" ${reason}`, { cause }));
  }

  #download(name: string): void {
    const { base, allowRemoteModules } = this.#settings;
    const path = isUrl(name) ? name : `${base.replace(/[^/]$/, '$&/')}yass.${name}.js`;
    const url = URL.canParse(path, document.baseURI) ? new URL(path, document.baseURI) : undefined;
    if (!url || (!allowRemoteModules && (url.protocol !== location.protocol || url.host !== location.host))) {
      this.#fail(
        name,
        url ? 'is from another origin; to load it, set _.allowRemoteModules = true' : 'is not a valid URL',
      );
      return;
    }
    const script = document.createElement('script');
    this.#moduleOf(name).status = LOADING;
    // A file that cannot be parsed, or that throws, still fires `load`.
    let fault: ErrorEvent | undefined;
    const onError = (event: ErrorEvent): void => {
      if (document.currentScript === script || (event.error instanceof SyntaxError && event.filename === script.src))
        fault ??= event;
    };
    addEventListener('error', onError);
    script.onerror = () => {
      removeEventListener('error', onError);
      this.#fail(name, `could not be loaded from ${url}`);
    };
    script.onload = () => {
      removeEventListener('error', onError);
      if (fault) this.#fail(name, `failed as it was run: ${fault.message}`, fault.error);
      const module = this.#moduleOf(name);
      if (module.status === LOADING) module.status = WAITING;
      this.#advance();
    };
    script.src = trust(url.href, script, 'src');
    document.head.append(script);
  }

  /** Starts every module whose turn has come, and then the code that waits for it. */
  #advance(): void {
    const isLoaded = (name: string): boolean => this.#moduleOf(name).status === LOADED;
    for (const module of this.#modules.values())
      module.notloaded = module.deps.filter((name) => !isLoaded(name)).length;
    const due = this.#waiting.filter(({ name }) => isLoaded(name));
    this.#waiting = this.#waiting.filter(({ name }) => !isLoaded(name));
    for (const { run } of due) run();

    const [name, module] = [...this.#modules].find(([, each]) => each.status === WAITING && !each.notloaded) ?? [];
    if (!name || !module) return;
    module.status = LOADED;
    try {
      module.init?.();
    } catch (error) {
      this.#fail(name, `failed in its init: ${error}`, error);
    }
    this.#advance();
  }

  #runCode(code: string | (() => void), onRun?: () => void): void {
    if (typeof code === 'string' && !this.#settings.allowTitleCode) {
      warn(`This was not run as code, since _.allowTitleCode is off: ${code}`);
      return;
    }
    try {
      if (typeof code === 'function') code();
      else {
        // Run as an inline script, the code obeys the page's Content Security Policy, and its errors reach the console.
        const script = document.createElement('script');
        script.text = trust(code, script, 'text');
        document.head.append(script);
        script.remove();
      }
    } catch (error) {
      report(error);
    }
    onRun?.();
  }
}
