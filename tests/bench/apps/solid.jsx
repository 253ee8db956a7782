import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { operationsOn } from './store.js';

const withSignals = (data) =>
  data.map(({ id, label: text }) => {
    const [label, setLabel] = createSignal(text);
    return { id, label, setLabel };
  });

export function start(host) {
  const [rows, setRows] = createSignal([]);
  const [selected, select] = createSignal();
  const operations = operationsOn(rows, setRows);
  render(() => {
    const isSelected = createSelector(selected);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={isSelected(id) ? 'danger' : undefined}>
                  <td class="id" textContent={id} />
                  <td>
                    <a class="label" onClick={[select, id]} textContent={row.label()} />
                  </td>
                  <td>
                    <a class="remove" onClick={[operations.remove, id]}>
                      <span class="icon" aria-hidden="true" />
                    </a>
                  </td>
                  <td class="rest" />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    );
  }, host);
  return {
    ...operations,
    set: (data) => setRows(withSignals(data)),
    append: (data) => operations.append(withSignals(data)),
    update: () =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += 10) all[index].setLabel((label) => `${label} !!!`);
      }),
  };
}
