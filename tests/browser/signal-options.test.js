// These use parts of signals-core that its oldest supported version lacks.
import { useBrowser } from '../support/browser.js';

const { inPage } = useBrowser();

inPage('a signal that stays in its place stays watched while its parent renders again', () => {
  const heard = [];
  const kept = signal('a', { watched: () => heard.push('watched'), unwatched: () => heard.push('unwatched') });
  const row = template('<p>{kept}</p>');
  const views = [
    () => ({ text: kept }),
    () => ({ title: kept }),
    () => ({ cls: { on: kept }, style: { color: () => kept.value } }),
    () => ({ tag: 'input', bind: kept }),
    () => html`<p>${kept}</p>`,
    () => list([{ id: 1, kept }], row, { key: 'id' }),
    () => list([{ id: 1 }], () => ({ text: kept.value }), { key: 'id' }),
  ];
  for (const view of views) {
    const count = signal(0);
    const unmount = mount(() => [count.value, view()], host);
    count.value++;
    count.value++;
    unmount();
    expect(heard.splice(0), `${view}`).toEqual(['watched', 'unwatched']);
  }
});

inPage('disposing a model ends the effects and resources that were made in it', () => {
  const source = watchedSignal(0);
  const heard = [];
  const Model = signalsCore.createModel(() => {
    effect(() => {
      heard.push(source.value);
      return () => heard.push('cleanup');
    });
    resource((abort) => abort.addEventListener('abort', () => heard.push('abort')) ?? source.value);
    return {};
  });
  const model = new Model();
  model[Symbol.dispose]();
  source.value = 1;
  expect([heard, source.isWatched]).toEqual([[0, 'cleanup', 'abort'], false]);
});
