// Makes a random view that follows the manual, as plain data. write.js turns that into code, and reference.js into a page.
//
// A scope says what may be used at a place:
//   isTracked   a signal that is read right here is followed, as in a fragment; elsewhere a read must be in a function
//   hasRow, hasMarks, hasIndex, hasKids   what a list around gives
//   hasUser, hasDetails   a condition around has made sure that this signal is not null
//   isSimple    a row is only elements and values that are read at once, as the short cuts for function rows need
//   mayThrow    a boundary is around

const TAGS = ['div', 'div', 'section', 'span', 'b'];

const when = (condition, ...names) => (condition ? names : []);

function valueNames({ hasRow, hasMarks, hasIndex, hasUser, hasDetails, mayThrow }) {
  return [
    ...['a', 'b', 'total'],
    ...when(hasRow, 'name', 'name', 'name', 'id', 'id', 'cell', 'cell', 'amount'),
    ...when(hasMarks, 'picked', 'detailsIfOpen'),
    ...when(hasIndex, 'index'),
    ...when(hasUser, 'userName', 'userName', 'userName'),
    ...when(hasDetails, 'details', 'details', 'details'),
    ...when(mayThrow, 'failIfBroken'),
    ...when(mayThrow && hasRow, 'failIfBadRow'),
    ...when(mayThrow && hasMarks, 'failIfOpen'),
  ];
}

function testNames({ hasRow, hasMarks }) {
  return [
    'flag',
    'user',
    ...when(hasRow, 'done', 'done', 'big'),
    ...when(hasMarks, 'picked', 'picked', 'open', 'open', 'mixed'),
  ];
}

/** These need a renderer in a template's row. Most templates have none, as a renderer may turn off a short cut. */
const NEEDS_RENDERER = /^(a|b|total|flag|user|userName|details|detailsIfOpen|fail.*)$/;

const guardedBy = (test, scope) => ({
  ...scope,
  hasUser: scope.hasUser || test.name === 'user',
  hasDetails: scope.hasDetails || test.name === 'open',
});

export function randomView(random) {
  const { chance, pick, below, times, oneOf } = random;
  let count = 0;
  const node = (kind, fields) => ({ kind, id: count++, ...fields });
  const deeper = (scope, changes) => ({ ...scope, depth: scope.depth + 1, ...changes });

  function read(names, scope) {
    if (!scope.inTemplate) return { name: pick(names), isLazy: !scope.isTracked || (!scope.isSimple && chance(0.3)) };
    const usable = names.filter((name) => scope.hasRenderers || !NEEDS_RENDERER.test(name));
    return { name: pick(usable) };
  }
  const value = (scope) => read([...valueNames(scope), ...when(scope.inTemplate && scope.hasNote, 'note')], scope);
  const test = (scope) => read(testNames(scope), scope);

  /** `rowTags` are the tags that the one root of a window's row may have. */
  function element(scope, makeContent, rowTags) {
    const tag = pick(rowTags ?? TAGS);
    const content = makeContent(deeper(scope));
    return {
      tag,
      isRow: !!rowTags,
      title: chance(0.35) && value(scope),
      isOn: chance(0.35) && test(scope),
      content: tag === 'tr' ? [node(scope.inMarkup ? 'element' : 'spec', { tag: 'td', content })] : content,
    };
  }

  function spec(scope, rowTags) {
    const fields = element(scope, children, rowTags);
    return node('spec', {
      ...fields,
      text: fields.tag !== 'tr' && chance(fields.content.length ? 0.3 : 0.8) && value(scope),
    });
  }

  function parts(scope) {
    const isDeep = scope.depth > 5;
    return times(1 + below(isDeep ? 1 : 3), () =>
      oneOf(
        [1, () => node('prose', { text: pick(['x', ' ', 'Fill in this. ']) })],
        [5, () => node('field', { value: value(scope) })],
        [!isDeep && 3, () => node('element', element(scope, parts))],
        [1, () => node('control', { isBound: scope.isListView && chance(0.5) })],
        [!isDeep && scope.inTemplate && 3, () => condition(scope, parts)],
        [
          scope.inTemplate && scope.hasRow && 1,
          () => node('loop', { tag: pick(['u', null]), showsMark: scope.hasMarks }),
        ],
        [!isDeep && (!scope.inTemplate || scope.hasRenderers) && 2, () => embed(scope)],
      ),
    );
  }

  function condition(scope, makeParts, needsElse) {
    const chosen = test(scope);
    const no = needsElse || chance(0.4) ? makeParts(deeper(scope)) : [];
    return node('condition', { test: chosen, yes: makeParts(deeper(guardedBy(chosen, scope))), no });
  }

  /** Any child, inside markup. A renderer gets the row, but not its marks. */
  function embed(scope) {
    const inRenderer = scope.inTemplate && { isTracked: true, hasMarks: false, hasIndex: false };
    const outOfMarkup = { inMarkup: false, inTemplate: false, isListView: false, hasNote: false };
    return node('embed', { child: child(deeper(scope, { ...outOfMarkup, ...inRenderer })) });
  }

  function rootParts(scope, rowTags) {
    if (!rowTags) return chance(0.7) ? [node('element', element(scope, parts))] : parts(scope);
    const root = (inner) => [node('element', element(inner, parts, rowTags))];
    return scope.inTemplate && chance(0.4) ? [condition(scope, root, true)] : root(scope);
  }

  function template(scope, rowTags, isListView) {
    const hasRenderers = !scope.hasRow || chance(0.35);
    const hasMarks = isListView && scope.hasMarks;
    const inner = { ...scope, inMarkup: true, inTemplate: true, hasRenderers, hasMarks, hasIndex: false, isListView };
    // With no renderer, a template may be made anew at each run.
    return node('template', {
      parts: rootParts(inner, rowTags),
      isInline: !hasRenderers && chance(0.4),
      hasRow: scope.hasRow,
    });
  }

  const html = (scope, rowTags) => node('html', { parts: rootParts({ ...scope, inMarkup: true }, rowTags) });

  const fragment = (scope, make) => node('fragment', { child: make(deeper(scope, { isTracked: true })) });

  /** For a child that reads as it is made. */
  const tracked = (scope, make) => (scope.isTracked && chance(0.7) ? make(scope) : fragment(scope, make));

  function choice(outer, make) {
    return tracked(outer, (scope) => {
      const chosen = { name: pick(testNames(scope)) };
      return node('choice', { test: chosen, yes: make(deeper(guardedBy(chosen, scope))), no: make(deeper(scope)) });
    });
  }

  function component(outer, make) {
    return tracked(outer, (scope) => {
      const props = [...when(scope.hasRow, 'row'), ...when(scope.hasMarks, 'marks'), ...when(scope.hasIndex, 'index')];
      return node('component', { props, body: make(deeper(scope, { isTracked: false })) });
    });
  }

  /** A child that is always one element. */
  function windowRow(scope, rowTags) {
    const again = (inner) => windowRow(inner, rowTags);
    const mayNest = scope.depth < 5;
    return oneOf(
      [3, () => spec(scope, rowTags)],
      [2, () => html(scope, rowTags)],
      [1, () => tracked(scope, (inner) => template(inner, rowTags))],
      [mayNest && 2, () => choice(scope, again)],
      [mayNest && 1, () => component(scope, again)],
    );
  }

  function list(scope, rowTags) {
    const key = pick(['field', 'field', 'field', 'function', 'none']);
    const hasMarks = key !== 'none' && chance(0.75);
    const ways = ['signal', 'signal', 'function', ...when(scope.isTracked, 'value')];
    const rowScope = deeper(scope, {
      isTracked: true,
      hasRow: true,
      hasKids: !scope.hasRow,
      hasMarks,
      hasIndex: true,
      // Which rows a window renders is its own affair, so their errors must not leave them.
      mayThrow: scope.mayThrow && !rowTags,
    });
    const isTemplate = chance(0.5);
    rowScope.isSimple = !isTemplate && chance(0.5);
    const functionView = () => (rowTags ? windowRow(rowScope, rowTags) : rowView(rowScope));
    return node('list', {
      source: scope.hasRow ? 'kids' : pick(['rows', 'rows', 'others', 'subset']),
      sourceWay: scope.hasRow ? 'function' : pick(ways),
      key,
      marksWay: hasMarks && pick(ways),
      empty: !rowTags && chance(0.3) && child(deeper(scope, { isTracked: false })),
      isTemplate,
      // Only a template shows a row that was changed in place, and only if its list gets a new array.
      view: isTemplate ? template({ ...rowScope, hasNote: !scope.hasRow }, rowTags, true) : functionView(),
    });
  }

  /** Specs and `html` come most often, since rows of those take short cuts. */
  const rowView = (scope) => oneOf([2, () => spec(scope)], [2, () => html(scope)], [2, () => child(scope)]);

  function window(scope) {
    const isTable = chance(0.3);
    const rowHeight = pick([undefined, 5, 200]);
    // The list may leave a container that stays.
    const hasCondition = chance(0.3);
    const inner = hasCondition ? { ...scope, isTracked: true } : scope;
    return node('window', {
      isTable,
      rowHeight,
      hasCondition,
      list: list(inner, isTable ? ['tr'] : ['div', 'div', 'section']),
    });
  }

  function child(scope) {
    if (scope.isSimple && scope.isTracked) {
      const group = () => node('group', { children: children(deeper(scope)) });
      return oneOf(
        [4, () => node('text', { value: value(scope) })],
        [scope.depth < 6 && 2, () => spec(scope)],
        [scope.depth < 6 && 1, group],
      );
    }
    const mayNest = scope.depth < 6;
    const mayList = mayNest && (!scope.hasRow || scope.hasKids);
    const untracked = deeper(scope, { isTracked: false });
    return oneOf(
      [3, () => node('text', { value: value(scope) })],
      [1, () => node('input')],
      [1, () => node('themed')],
      [mayNest && 4, () => spec(scope)],
      [mayNest && 2, () => html(scope)],
      [mayNest && 2, () => tracked(scope, template)],
      [mayNest && 1, () => node('group', { children: children(deeper(scope)) })],
      [mayNest && 1, () => fragment(scope, child)],
      [mayNest && 3, () => choice(scope, child)],
      [mayNest && 2, () => component(scope, child)],
      [mayNest && 1, () => node('provider', { theme: pick(['a', 'b']), child: child(deeper(scope)) })],
      [mayNest && 2, () => node('boundary', { child: child({ ...untracked, mayThrow: true }) })],
      [mayNest && chance(0.5) && 1, () => node('island', { child: child(untracked) })],
      [mayList && (scope.hasRow ? 2 : 12), () => list(scope)],
      [mayNest && !scope.hasRow && 4, () => window(scope)],
    );
  }

  const children = (scope) => times(below(scope.depth > 4 ? 2 : 4), () => child(scope));

  const top = { depth: 1 };
  return node('group', { children: times(1 + below(2), () => child(top)) });
}
