// Writes a view as the code of an app. The signals and helpers that the code names are those of app-state.js.

/** `from` is `props.` inside a component, and else nothing. */
const VALUES = {
  a: () => 'a.value',
  b: () => 'b.value',
  total: () => 'total.value',
  name: (from) => `${from}row.name`,
  id: (from) => `${from}row.id`,
  cell: (from) => `valueOf(${from}row.cell)`,
  amount: (from) => `Format.number(${from}row.n, '0.0')`,
  picked: (from) => `String(${from}marks.picked)`,
  detailsIfOpen: (from) => `(${from}marks.open ? details.value.text : ${from}row.id)`,
  index: (from) => `${from}index()`,
  userName: () => 'user.value.name',
  details: () => 'details.value.text',
  failIfBroken: () => 'failIf(isBroken.value)',
  failIfBadRow: (from) => `failIf(${from}row.isBad)`,
  failIfOpen: (from) => `failIf(${from}marks.open)`,
};

const TESTS = {
  flag: () => 'flag.value',
  user: () => '!!user.value',
  done: (from) => `${from}row.done`,
  big: (from) => `${from}row.n > 5`,
  picked: (from) => `${from}marks.picked`,
  open: (from) => `${from}marks.open`,
  mixed: (from) => `(!${from}marks.picked && ${from}row.done)`,
};

/** In a template. Any other value or test is a renderer. */
const FIELDS = {
  name: '{name}',
  id: '{id}',
  cell: '{cell}',
  note: '{note}',
  amount: `{n:number('0.0')}`,
  picked: '{picked}',
};
const CONDITIONS = { done: 'done', big: 'n > 5', picked: 'picked', open: 'open', mixed: '!picked && done' };

const KEYS = { field: "key: 'id'", function: 'key: (row) => row.id' };

const givenAs = (way, name) => ({ signal: name, function: `() => ${name}.value`, value: `${name}.value` })[way];

const entries = (...all) => `{ ${all.filter(Boolean).join(', ')} }`;

function readOf(table, { name, isLazy }, from) {
  // A cell may be a signal or a function, which is handed over as it is.
  if (name === 'cell' && !isLazy) return `${from}row.cell`;
  const code = table[name](from);
  // A signal may stand for the function that reads it.
  return isLazy ? (/^(\w+)\.value$/.exec(code)?.[1] ?? `() => ${code}`) : code;
}

/** The code of a function that takes the app's state, and gives the view. */
export function writeView(view) {
  const declarations = [];
  const declare = (name, code) => declarations.push(`const ${name} = ${code};`) && name;

  /** `syntax` has what differs between a template and `html`. */
  function markup(parts, syntax) {
    return parts.map((part) => partOf(part, syntax)).join('');
  }

  function partOf(part, syntax) {
    switch (part.kind) {
      case 'prose':
        return part.text;
      case 'field':
        return syntax.value(part.value);
      case 'embed':
        return syntax.embed(part);
      case 'control':
        return part.isBound ? '<input $bind="{name}">' : '<input>';
      case 'condition': {
        const otherwise = part.no.length ? `<tpl else>${markup(part.no, syntax)}` : '';
        return `<tpl if="${syntax.test(part.test)}">${markup(part.yes, syntax)}${otherwise}</tpl>`;
      }
      case 'loop': {
        const turn = `{#}{.}${part.showsMark ? '{parent.picked}' : ''}`;
        return `<tpl for="tags">${part.tag ? `<${part.tag}>${turn}</${part.tag}>` : turn}</tpl>`;
      }
      default: {
        const attributes = [
          part.isRow && ` data-row="${syntax.field('id')}" data-size="${syntax.field('size')}"`,
          part.title && ` data-title="${syntax.value(part.title)}"`,
          part.isOn && ` class="${syntax.classes(part.isOn)}"`,
        ];
        return `<${part.tag}${attributes.filter(Boolean).join('')}>${markup(part.content, syntax)}</${part.tag}>`;
      }
    }
  }

  function htmlOf({ parts }, from) {
    const hole = (code) => `\${${code}}`;
    const text = markup(parts, {
      field: (name) => hole(`() => ${from}row.${name}`),
      value: (value) => hole(readOf(VALUES, value, from)),
      classes: ({ name, isLazy }) => hole(`${isLazy ? '() => ' : ''}(${TESTS[name](from)} ? 'on' : '')`),
      embed: ({ child }) => hole(`view(${childOf(child, from)})`),
    });
    return `html\`${text}\``;
  }

  function templateOf({ id, parts, isInline }) {
    const renderers = new Set();
    const renderer = (name, code) => renderers.add(`${name}: (_, row) => ${code}`) && `this.${name}`;
    const test = ({ name }) => CONDITIONS[name] ?? `${renderer(name, TESTS[name](''))}()`;
    function value({ name }) {
      const ifOpen = (yes, no) => `<tpl if='open'>${yes}<tpl else>${no}</tpl>`;
      if (name === 'detailsIfOpen') return ifOpen(value({ name: 'details' }), '{id}');
      if (name === 'failIfOpen') return ifOpen(`{.:${renderer('fail', 'failIf(true)')}}`, 'fine');
      return FIELDS[name] ?? `{.:${renderer(name, VALUES[name](''))}}`;
    }
    const source = markup(parts, {
      field: (name) => `{${name}}`,
      value,
      test,
      classes: (each) => `<tpl if='${test(each)}'>on</tpl>`,
      embed: (part) => `{.:${renderer(`embed${part.id}`, `view(${childOf(part.child, '')})`)}}`,
    });
    const code = `template(${JSON.stringify(source)}${renderers.size ? `, ${entries(...renderers)}` : ''})`;
    return isInline ? code : declare(`template${id}`, code);
  }

  function listOf(maker, { source, sourceWay, key, marksWay, empty, isTemplate, view }, from, rowHeight) {
    const rows =
      source === 'kids' ? `() => ${from}row.kids` : givenAs(sourceWay, source === 'subset' ? 'shown' : source);
    const options = entries(
      KEYS[key],
      marksWay && `marks: { picked: ${givenAs(marksWay, 'picked')}, open: ${givenAs(marksWay, 'open')} }`,
      empty && `empty: ${childOf(empty, from)}`,
      rowHeight && `rowHeight: ${rowHeight}`,
    );
    return `${maker}(${rows}, ${isTemplate ? templateOf(view) : `(row, index, marks) => (${childOf(view, '')})`}, ${options})`;
  }

  function specOf({ tag, isRow, title, isOn, text, content }, from) {
    // Inside a component or a boundary, the row may only be read in a function.
    const ofRow = (name) => `${from && '() => '}${from}row.${name}`;
    return entries(
      `tag: '${tag}'`,
      isRow && `'data-row': ${ofRow('id')}, 'data-size': ${ofRow('size')}`,
      title && `'data-title': ${readOf(VALUES, title, from)}`,
      isOn && `cls: { on: ${readOf(TESTS, isOn, from)} }`,
      text && `text: ${readOf(VALUES, text, from)}`,
      content.length && `children: [${content.map((each) => childOf(each, from)).join(', ')}]`,
    );
  }

  function windowOf({ isTable, rowHeight, hasCondition, list }, from) {
    const rows = `scrollable(${listOf('windowed', list, from, rowHeight)})`;
    const holder = `{ tag: '${isTable ? 'tbody' : 'div'}', children: ${hasCondition ? `() => flag.value && ${rows}` : rows} }`;
    return `{ tag: 'main', children: ${isTable ? `{ tag: 'table', children: ${holder} }` : holder} }`;
  }

  function childOf(node, from) {
    const inner = (child) => childOf(child, from);
    switch (node.kind) {
      case 'text':
        return readOf(VALUES, node.value, from);
      case 'input':
        return "{ tag: 'input' }";
      case 'spec':
        return specOf(node, from);
      case 'html':
        return htmlOf(node, from);
      case 'template':
        return `${templateOf(node)}.render(${node.hasRow ? `${from}row` : '{}'})`;
      case 'group':
        return `[${node.children.map(inner).join(', ')}]`;
      case 'fragment':
        return `() => (${inner(node.child)})`;
      case 'choice':
        return `(${TESTS[node.test.name](from)} ? ${inner(node.yes)} : ${inner(node.no)})`;
      case 'component': {
        const name = declare(
          `Part${node.id}`,
          `component((props) => { countInstance(); return ${childOf(node.body, 'props.')}; })`,
        );
        return `${name}(${entries(...node.props.map((prop) => `${prop}: ${from}${prop}`))})`;
      }
      case 'provider':
        return `providers.${node.theme}({ children: ${inner(node.child)} })`;
      case 'themed':
        return 'Themed()';
      case 'boundary':
        return `boundary(${inner(node.child)}, fallback, { recover: true })`;
      case 'island':
        return `{ tag: 'aside', ref: (el) => mount(${inner(node.child)}, el) }`;
      case 'list':
        return listOf('list', node, from);
      case 'window':
        return windowOf(node, from);
      default:
        throw new Error(`No code for a ${node.kind}`);
    }
  }

  const code = childOf(view, '');
  const names =
    'a, b, total, flag, user, details, picked, open, isBroken, rows, others, shown, valueOf, failIf, fallback, countInstance, scrollable, providers, Themed';
  return `({ ${names} }) => {\n${declarations.map((line) => `  ${line}\n`).join('')}  return ${code};\n}`;
}
