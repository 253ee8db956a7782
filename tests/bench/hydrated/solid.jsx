import { createSelector, createSignal, For } from 'solid-js';
import { hydrate, renderToString } from 'solid-js/web';

function Table(props) {
  const [rows] = createSignal(props.data);
  const [selected, select] = createSignal();
  const isSelected = createSelector(selected);
  return (
    <table>
      <tbody>
        <For each={rows()}>
          {({ id, label }) => (
            <tr class={isSelected(id) ? 'danger' : undefined}>
              <td class="id" textContent={id} />
              <td>
                <a class="label" onClick={[select, id]} textContent={label} />
              </td>
              <td>
                <a class="remove">
                  <span class="icon" aria-hidden="true" />
                </a>
              </td>
              <td class="rest" />
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
}

export const render = (data) => renderToString(() => <Table data={data} />);

export function start(data, host) {
  // What the script in the head of a Solid page sets up.
  globalThis._$HY = { events: [], completed: new WeakSet(), r: {} };
  hydrate(() => <Table data={data} />, host);
}
