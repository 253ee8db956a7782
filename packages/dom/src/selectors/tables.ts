// The tables by which an app adds to a dialect. Only an app that imports `DomQuery` gets this code.

import type { Scanner } from '../support/scanner.ts';
import type { Dialect, Matcher } from './dialect.ts';
import type { Filter } from './parse.ts';
import type { Engine } from './query.ts';

function takeMatch(scanner: Scanner, matchers: Matcher[]): Filter | undefined {
  for (const matcher of matchers) {
    const match = scanner.source.slice(scanner.index).match(matcher.re);
    if (!match?.[0] || match.index) continue;
    if (typeof matcher.select !== 'function') {
      scanner.fail('A matcher takes a function, not source text: select: (nodes, ...captures) => nodes');
    }
    scanner.index += match[0].length;
    return { kind: 'pseudo', pseudo: (nodes) => matcher.select(nodes, ...match.slice(1)), argument: '' };
  }
  return undefined;
}

export function tablesOf(engine: Engine): Dialect {
  // A change to a table may change what a cached selector means.
  const watched = <Table extends object>(table: Table): Table =>
    new Proxy(table, {
      defineProperty(...change) {
        engine.cache.clear();
        return Reflect.defineProperty(...change);
      },
      deleteProperty(...change) {
        engine.cache.clear();
        return Reflect.deleteProperty(...change);
      },
    });
  const matchers: Matcher[] = watched([]);
  engine.takeOwn = (scanner) => takeMatch(scanner, matchers);
  return { pseudos: watched(engine.pseudos), operators: watched(engine.operators), matchers };
}
