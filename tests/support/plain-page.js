import { readFileSync } from 'node:fs';

/** Serves `dist/` and, at `/page`, what `open` was last given: a page with no build step and no test kit. */
export function plainPages() {
  let markup = '';
  return {
    route({ pathname }) {
      if (pathname === '/page') return `<!doctype html><meta charset="utf-8"><title>Plain</title>${markup}`;
      return /^\/dist(\/\w[\w.-]*)+$/.test(pathname)
        ? readFileSync(new URL(`../..${pathname}`, import.meta.url))
        : undefined;
    },
    open(tab, body) {
      markup = `<script>var errors = []; var takeErrors = () => errors.splice(0); onerror = (text) => errors.push(text);</script>${body}`;
      return tab.page.goto(`${tab.origin}/page`);
    },
  };
}
