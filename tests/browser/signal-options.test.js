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

inPage('a model that is paused and resumed, as by React, runs its effects, resources and pages again', async () => {
  const source = watchedSignal(0);
  const heard = [];
  const Model = signalsCore.createModel(() => {
    effect(() => {
      heard.push(source.value);
      return () => heard.push('cleanup');
    });
    const found = paged(collection([], { key: 'id' }), () => ({ rows: [{ id: source.value }] }));
    return { data: resource(async () => source.value).data, rows: found.rows };
  });
  const model = new Model();
  const look = () => [model.data.value, model.rows.value[0]?.id];
  await sleep(0);
  model[Symbol.dispose](model);
  source.value = 1;
  expect([heard, look(), source.isWatched]).toEqual([[0, 'cleanup'], [0, 0], false]);
  model[Symbol.dispose](model, 1);
  expect(look()).toEqual([undefined, 0]);
  expect(await sleep(0).then(look)).toEqual([1, 1]);
  source.value = 2;
  expect(await sleep(0).then(look)).toEqual([2, 2]);
  model[Symbol.dispose]();
  expect([heard, source.isWatched]).toEqual([[0, 'cleanup', 1, 'cleanup', 2, 'cleanup'], false]);
});
