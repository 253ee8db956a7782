// The order of the source's folders, and what each part may import, which `npm run lint` checks. CONTRIBUTING.md has both.

/** From the top down. Each imports only itself and those after it. A file that is not listed is above them all. */
const ORDER = {
  'core/src':
    'hydration selection sortable paging subsets fields lists motion components render collection forms data ownership mistakes signals',
  'templates/src': 'compile runtime types parse formats',
  'dom/src': 'drag insertion markup pieces specs controls events nodes selectors mistakes rules support',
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
const noRings = {
  name: 'no-rings',
  severity: 'error',
  from: { path: '^packages/', pathNot: ZONES },
  to: { circular: true },
};

/** The packages that each folder may import, as a pattern. No relative import may leave the folder. */
const MAY_IMPORT = {
  'packages/dom/src': '',
  'packages/templates/src': '@quoin/dom',
  'packages/core/src': '@quoin/dom|@quoin/templates|@preact/signals-core',
  'packages/compat/src': '@quoin/dom|@quoin/templates|jsep|@jsep-plugin',
  'packages/plugin/src': '(?!@quoin/core|@quoin/compat|quoin|packages/|apps/|tests/|node_modules/)[^/]+',
  'apps/demo/src': 'quoin$|world-countries|vega-datasets|todomvc-app-css|jschardet|jsonc-parser',
  'apps/starter/src': 'quoin$|vitest|@testing-library/dom',
  tests: '(?!@quoin/|packages/|apps/|node_modules/)[^/]+',
};

const onlyAllowedImports = Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) => {
  const rule = { name: 'import-is-not-allowed', severity: 'error', from: { path: `^${folder}/` } };
  return [
    { ...rule, to: { dependencyTypes: ['local'], pathNot: `^${folder}/` } },
    // A package's path is its name, or its file in node_modules if that could be resolved.
    { ...rule, to: { dependencyTypesNot: ['local'], pathNot: ['^\\.', `(^|node_modules/)(${allowed})(/|$)`] } },
  ];
});

export default {
  forbidden: [noRings, ...downward, ...everyFolderHasItsPlace, ...onlyAllowedImports],
  // TypeScript 7 has no API that dependency-cruiser can parse with.
  options: { parser: 'swc', doNotFollow: 'node_modules', exclude: '\\.svelte$', tsPreCompilationDeps: true },
};
