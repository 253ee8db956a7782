// Runs in the page: plays programs, and checks the page after each step.
import { batch, Format, hydrate, mount, renderToString } from 'quoin';
import { createAppState } from './app-state.js';
import { check, compare } from './compare.js';
import { programOf } from './program.js';
import { referencePage } from './reference.js';

// A row's height comes from its data alone, so that a window is right as soon as a write returns.
const STYLE = `
  main { position: fixed; top: 0; width: 300px; height: 120px; overflow: auto }
  table { border-spacing: 0 }
  td { padding: 0; height: inherit; display: block; contain: strict }
  [data-row] { overflow: hidden; height: 24px }
  [data-size="0"] { height: 8px }
  [data-size="1"] { height: 90px }`;

function scrollWindows(host, fraction) {
  for (const scroller of host.querySelectorAll('main')) {
    scroller.scrollTop = fraction * scroller.scrollHeight;
    scroller.dispatchEvent(new Event('scroll'));
  }
}

/** A boundary may catch what lasts only for a part of an update, and then builds its child afresh. */
function checkKept(before, after, focused, hasCaught) {
  for (const [path, { el, mayBeRebuilt }] of before.nodes) {
    const now = after.nodes.get(path)?.el;
    if (!now || (mayBeRebuilt && hasCaught)) continue;
    check(now === el, () => `${path} has lost its node: ${now.outerHTML}`);
    check(el !== focused || document.activeElement === el, () => `${path} has lost the focus`);
  }
}

async function play(seed, makeView, host, progress) {
  const { view, first, steps, isHydrated, isCollection } = programOf(seed);
  const { scope, write, counts, watched, windows } = createAppState(first, isCollection);
  const state = { ...first };
  const errors = [];
  function look() {
    check(!errors.length, () => `It threw ${errors[0]}\n${errors[0].stack}`);
    const found = compare(host, referencePage(view, state));
    check(
      counts.instances === found.instances,
      () => `${counts.instances} components are alive, and not ${found.instances}`,
    );
    return found;
  }

  progress.step = isHydrated ? 'hydrate' : 'mount';
  if (isHydrated) host.innerHTML = renderToString(makeView(scope));
  const unmount = (isHydrated ? hydrate : mount)(makeView(scope), host, { onError: (error) => errors.push(error) });
  try {
    // A window trims the server's rows a frame later.
    if (isHydrated && host.querySelector('main')) await new Promise(requestAnimationFrame);
    let found = look();
    for (const [index, { writes, focus, scroll }] of steps.entries()) {
      progress.step = `step ${index}, which writes ${writes.map(([name]) => name)}`;
      if (scroll !== false) {
        if (index % 2) scrollWindows(host, scroll);
        else for (const each of windows) each.scrollTo(scroll * state.rows.length);
        found = look();
      }
      const inputs = host.querySelectorAll('input');
      if (focus !== false) inputs[Math.floor(focus * inputs.length)]?.focus({ preventScroll: true });
      const [before, focused, fallbacks] = [found, document.activeElement, counts.fallbacks];
      Object.assign(state, Object.fromEntries(writes));
      if (writes.length > 1) batch(() => writes.forEach(write));
      else write(writes[0]);
      found = look();
      checkKept(before, found, focused, counts.fallbacks > fallbacks);
    }
    progress.step = 'unmount';
  } finally {
    unmount();
  }
  const { totals } = counts;
  Format.locale = 'fr';
  check(!errors.length, () => `It threw ${errors[0]}`);
  check(!watched.size && counts.totals === totals, () => `These signals still have subscribers: ${[...watched]}`);
  check(!counts.instances && !host.firstChild, () => `${counts.instances} components are left, and ${host.innerHTML}`);
}

/** `programs` are `[seed, makeView]`. Returns a failure for each that disagrees with the reference. */
export async function playAll(programs) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: STYLE }));
  // The development build logs each error that a boundary catches, which would take most of the time.
  console.error = () => {};
  const uncaught = [];
  globalThis.reportError = (error) => uncaught.push(error);
  const failures = [];
  for (const [seed, makeView] of programs) {
    const host = document.body.appendChild(document.createElement('div'));
    const progress = {};
    try {
      await play(seed, makeView, host, progress);
      check(!uncaught.length, () => `It reported ${uncaught[0]}`);
    } catch (error) {
      failures.push({ seed, step: progress.step, message: `${error.message}`.slice(0, 1500) });
    }
    uncaught.length = 0;
    host.remove();
  }
  return failures;
}
