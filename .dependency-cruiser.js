// The order of the source's folders, which `npm run lint` checks. CONTRIBUTING.md draws it.

/** From the top down. Each imports only itself and those after it. A file that is not listed is above them all. */
const ORDER = {
  'core/src':
    'hydration selection sortable lists motion components render controls collection state ownership mistakes signals',
  'templates/src': 'compile runtime types parse formats',
  'dom/src': 'drag insertion markup rows pieces specs controls events nodes selectors mistakes rules addresses support',
  'dom/src/drag': 'input drag.ts zones drawn',
};

const downward = Object.entries(ORDER).flatMap(([parent, order]) =>
  order.split(' ').map((name, index, all) => ({
    name: 'imports-run-down',
    severity: 'error',
    from: { path: `^packages/${parent}/${name}(/|$)` },
    to: { path: `^packages/${parent}/`, pathNot: `^packages/${parent}/(${all.slice(index).join('|')})(/|$)` },
  })),
);

const everyFolderHasItsPlace = Object.entries(ORDER).map(([parent, order]) => ({
  name: 'folder-is-not-in-the-order',
  severity: 'error',
  from: {},
  to: { path: `^packages/${parent}/[^/]+/`, pathNot: `^packages/${parent}/(${order.replaceAll(' ', '|')})/` },
}));

// The hooks of a drag zone take a drop target, and the other way round, so their types must name each other.
// Biome's `noImportCycles` sees to it that their code does not.
const ZONES = '^packages/dom/src/drag/zones/(source-zone|drop-zone|hooks|hit-test)\\.ts$';
const noRings = { name: 'no-rings', severity: 'error', from: { pathNot: ZONES }, to: { circular: true } };

export default {
  forbidden: [noRings, ...downward, ...everyFolderHasItsPlace],
  // TypeScript 7 has no API that dependency-cruiser can parse with.
  options: { parser: 'swc', includeOnly: '^packages/\\w+/src/', tsPreCompilationDeps: true },
};
