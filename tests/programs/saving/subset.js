/** A subset of a history's first collection, a plain way to work out its rows, and a step that may change its filter or order. */
export function subsetOf({ tables: [{ rows }], random: { below, chance, pick } }, { signal, subset }) {
  const [hidden, order] = [signal(0), signal('flag')];
  const where = ({ flag, group }) => flag === 2 || group !== hidden.value;
  const inner = subset(rows, { where, orderBy: order });
  const shown = chance(0.3) ? subset(inner, { orderBy: { by: ({ title }) => !!title } }) : inner;
  return {
    shown,
    expected() {
      const [name, sign] = [order.value?.replace('-', ''), order.value?.[0] === '-' ? -1 : 1];
      const found = rows.value.filter(where);
      if (name) found.sort((a, b) => sign * (a[name] - b[name]));
      return shown === inner ? found : found.sort((a, b) => !!a.title - !!b.title);
    },
    change() {
      if (chance(0.03)) hidden.value = below(3);
      if (chance(0.03)) order.value = pick(['flag', '-flag', 'group', null]);
    },
  };
}
