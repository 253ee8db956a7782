import { type Signal, signal, writable } from 'quoin';

const query = signal(location.search);
addEventListener('popstate', () => (query.value = location.search));

/** A parameter of the URL. Each write is a step of the history, except that the keys of one search make one step. */
function parameter(name: string, fallback = ''): Signal<string> {
  return writable(
    () => new URLSearchParams(query.value).get(name) ?? fallback,
    (value) => {
      const url = new URL(location.href);
      if (value === fallback) url.searchParams.delete(name);
      else url.searchParams.set(name, value);
      const isTyping = name === 'q' && history.state?.name === name && !history.state.row;
      history[isTyping ? 'replaceState' : 'pushState'](
        { name, row: name === 'issue' ? history.state?.row : 0 },
        '',
        url,
      );
      query.value = url.search;
    },
  );
}

export const search = parameter('q');
export const sort = parameter('sort', '-id');
export const view = parameter('view', 'table');
/** The id of the issue that is open, or `new`. */
export const opened = parameter('issue');
