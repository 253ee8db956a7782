import { type Signal, signal, writable } from 'quoin';

const query = signal(location.search);
addEventListener('popstate', () => (query.value = location.search));

/** A parameter of the URL. Each write is a step of the history, except that the keys of one search make one step. */
export function parameter(name: string, fallback = '', stateOf = () => ({})): Signal<string> {
  return writable(
    () => new URLSearchParams(query.value).get(name) ?? fallback,
    (value) => {
      const url = new URL(location.href);
      if (value === fallback) url.searchParams.delete(name);
      else url.searchParams.set(name, value);
      if (url.search === query.value) return;
      const isTyping = name === 'q' && history.state?.name === name;
      history[isTyping ? 'replaceState' : 'pushState']({ ...stateOf(), name }, '', url);
      query.value = url.search;
    },
  );
}
