import { createMemo, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { select } from './select.js';

const withSignals = (data) =>
  data.map(({ id, label, note: text }) => {
    const [note, setNote] = createSignal(text);
    return { id, label, note, setNote };
  });

export function start(host) {
  const [rows, setRows] = createSignal([]);
  const [search, filter] = createSignal('');
  const [isSorted, sort] = createSignal(false);
  render(() => {
    const shown = createMemo(() => select(rows(), search(), isSorted()));
    return (
      <table>
        <tbody>
          <For each={shown()}>
            {({ id, label, note, setNote }) => (
              <tr>
                <td textContent={id} />
                <td textContent={label} />
                <td>
                  <input value={note()} onInput={(event) => setNote(event.target.value)} />
                </td>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    );
  }, host);
  return {
    rows: () => rows().map(({ note }) => ({ note: note() })),
    set: (data) => setRows(withSignals(data)),
    sort,
    filter,
  };
}
