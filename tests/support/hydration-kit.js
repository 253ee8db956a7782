/** Runs in the page, and makes globals of the helpers for tests of `hydrate`. */
export function hydrationKit() {
  const policy = globalThis.trustedTypes?.createPolicy('server', { createHTML: (markup) => markup });
  /** Puts markup in the host as a server would, or the string of a child. */
  globalThis.serve = (child) => {
    const markup = typeof child === 'string' ? child : renderToString(child);
    host.innerHTML = policy?.createHTML(markup) ?? markup;
    warnings.length = 0;
  };
  /** The shape of a tree, without the attributes and text by which markup gives the state of a control, but with that state. */
  globalThis.lookOf = (root) => {
    const copy = root.cloneNode(true);
    for (const el of copy.querySelectorAll('input, option, select'))
      for (const name of ['checked', 'selected', ...(el.matches('option') ? [] : ['value'])]) el.removeAttribute(name);
    for (const el of copy.querySelectorAll('textarea')) el.textContent = '';
    const controls = [...root.querySelectorAll('input, select, textarea')];
    return [shapeOf(copy), controls.map(({ value, checked }) => [value, checked])];
  };
  /** Mounts a child beside the host, and gives a function that checks that the two look the same. */
  globalThis.mountBeside = (child) => {
    const other = document.createElement('div');
    const unmount = mount(child, other);
    return Object.assign(() => expect(lookOf(host)).toEqual(lookOf(other)), { unmount });
  };
  /**
   * Hydrates a view of `first` over its own markup, and over that of `stale`. Each must look as a mount does, before and after a
   * change to `second`. The first must see no mutation, and no warning that `counts`.
   */
  globalThis.checkHydration = (viewOf, [first, second, stale], counts = () => true) => {
    for (const served of [first, stale]) {
      const data = signal(served);
      serve([viewOf(data)]);
      data.value = first;
      let unmount;
      const mutations = mutationsOf(() => (unmount = hydrate(viewOf(data), host)));
      if (served === first) expect([warnings.filter(counts), mutations.length]).toEqual([[], 0]);
      const check = mountBeside(viewOf(data));
      check();
      data.value = second;
      check();
      check.unmount();
      unmount();
    }
  };
}
