// What a view must show for a state, worked out afresh from plain data. It shares no code with Quoin.
//
// A page is an array of texts and elements. An element's `path` says which part of the view made it, for which rows:
// an element whose path is there before and after a write must keep its node.

class Failure extends Error {}

function failIf(isBad) {
  if (isBad) throw new Failure();
  return 'fine';
}

const hasKey = (marked, key) => (marked instanceof Set ? marked.has(key) : [marked].flat().includes(key));
const decimal = (number, locale) => number.toFixed(1).replace('.', locale === 'de' ? ',' : '.');

const TESTS = {
  flag: ({ state }) => state.flag,
  user: ({ state }) => !!state.user,
  done: ({ row }) => row.done,
  big: ({ row }) => row.n > 5,
  picked: ({ state, row }) => hasKey(state.picked, row.id),
  open: ({ state, row }) => hasKey(state.open, row.id),
  mixed: (place) => !TESTS.picked(place) && place.row.done,
};

const VALUES = {
  a: ({ state }) => state.a,
  b: ({ state }) => state.b,
  total: ({ state }) => decimal(state.rows.length, state.locale),
  name: ({ row }) => row.name,
  id: ({ row }) => row.id,
  cell: ({ state, row }) => (row.cellKind === 'plain' ? 'plain' : state[`cell${row.cellIndex}`]),
  note: ({ state }) => state.note,
  amount: ({ state, row }) => decimal(row.n, state.locale),
  picked: (place) => `${TESTS.picked(place)}`,
  detailsIfOpen: (place) => (TESTS.open(place) ? place.state.details.text : place.row.id),
  index: ({ index }) => index,
  userName: ({ state }) => state.user.name,
  details: ({ state }) => state.details.text,
  failIfBroken: ({ state }) => failIf(state.isBroken),
  failIfBadRow: ({ row }) => failIf(row.isBad),
  failIfOpen: (place) => failIf(TESTS.open(place)),
};

const textOf = (value, place) => `${VALUES[value.name](place) ?? ''}`;

function rowsOf({ source }, { state, row }) {
  if (source === 'kids') return row.kids;
  if (source !== 'subset') return state[source];
  const passing = state.rows.filter(({ n }) => n >= state.least);
  const name = state.order?.replace('-', '');
  const sign = name === state.order ? 1 : -1;
  return name ? passing.toSorted((a, b) => sign * (a[name] - b[name])) : passing;
}

function element(id, tag, place, children, attributes = {}) {
  return { tag, attributes, children, path: place.path && `${place.path}/${id}`, mayBeRebuilt: place.isInBoundary };
}

function attributesOf({ isRow, title, isOn }, place) {
  return {
    'data-row': isRow ? place.row.id : null,
    'data-size': isRow ? place.row.size : null,
    'data-title': title ? VALUES[title.name](place) : null,
    class: isOn && TESTS[isOn.name](place) ? 'on' : null,
  };
}

function rowPage(list, row, index, place) {
  const path = place.path && `${place.path}/${list.id}:${list.key === 'none' ? row.copy : row.id}`;
  return pageOf(list.view, { ...place, row, index, path });
}

/** Which rows a window renders is its own affair, so the page has a way to make each. */
function windowPage(node, place) {
  const rows = !node.hasCondition || place.state.flag ? rowsOf(node.list, place) : [];
  const holder = element(`${node.id}h`, node.isTable ? 'tbody' : 'div', place, []);
  const inner = node.isTable ? element(`${node.id}t`, 'table', place, [holder]) : holder;
  if (rows.length) {
    holder.window = { ids: rows.map(({ id }) => id), rowAt: (index) => rowPage(node.list, rows[index], index, place) };
    if (node.isTable) inner.attributes['aria-rowcount'] = rows.length;
  }
  return [element(node.id, 'main', place, [inner])];
}

/** Stands in a page for a component's instance, which shows nothing of its own. */
export const INSTANCE = Symbol('instance');

function pageOf(node, place) {
  const all = (nodes) => nodes.flatMap((each) => pageOf(each, place));
  switch (node.kind) {
    case 'prose':
      return [node.text];
    case 'text':
    case 'field':
      return [textOf(node.value, place)];
    case 'input':
    case 'control':
      return [{ ...element(node.id, 'input', place, []), value: node.isBound ? (place.row.name ?? '') : '' }];
    case 'spec':
    case 'element': {
      const children = [node.text ? textOf(node.text, place) : '', ...all(node.content)];
      return [element(node.id, node.tag, place, children, attributesOf(node, place))];
    }
    case 'html':
    case 'template':
      return all(node.parts);
    case 'condition':
      return all(TESTS[node.test.name](place) ? node.yes : node.no);
    case 'loop':
      return place.row.tags.map((tag, turn) => {
        const text = `${turn + 1}${tag}${node.showsMark ? TESTS.picked(place) : ''}`;
        return node.tag ? element(`${node.id}.${turn}`, node.tag, place, [text]) : text;
      });
    case 'group':
      return all(node.children);
    case 'fragment':
    case 'embed':
      return pageOf(node.child, place);
    case 'choice':
      return pageOf(TESTS[node.test.name](place) ? node.yes : node.no, place);
    case 'component':
      return [INSTANCE, ...pageOf(node.body, place)];
    case 'provider':
      return pageOf(node.child, { ...place, theme: node.theme });
    case 'themed':
      return [element(node.id, 'em', place, [place.theme ? textOf({ name: place.theme }, place) : 'no theme'])];
    case 'boundary':
      try {
        return pageOf(node.child, { ...place, isInBoundary: true });
      } catch (error) {
        if (error instanceof Failure) return ['failed'];
        throw error;
      }
    case 'island':
      // A ref that is written in a function runs again with that function, so nothing inside has a path.
      return [element(node.id, 'aside', place, pageOf(node.child, { ...place, path: undefined }))];
    case 'list': {
      const rows = rowsOf(node, place);
      if (!rows.length && node.empty) return pageOf(node.empty, place);
      return rows.flatMap((row, index) => rowPage(node, row, index, place));
    }
    case 'window':
      return windowPage(node, place);
    default:
      throw new Error(`No reference for a ${node.kind}`);
  }
}

export const referencePage = (view, state) => pageOf(view, { state, path: 'top' });
