/** Runs in the page. It adds `board(…)`, which mounts sortable lists, and ways to look at them. */
export function addSortKit() {
  const card = template('<div class="card" id="{id}" tabindex="0">{id}</div>');
  globalThis.log = [];
  globalThis.styles = (css) => append(document.head, { tag: 'style', text: css });
  styles(
    'body{margin:0} #host{display:flex;gap:20px;align-items:start} .list{width:260px;min-height:40px} .card{box-sizing:border-box;min-height:40px;flex:none}',
  );

  /** One list for each string of ids. `options` is for all of them, or is an array with those of each. */
  globalThis.board = (contents, { css = '', options = {}, shown = (rows) => rows, kind = list, ref } = {}) => {
    styles(css);
    globalThis.lists = contents.map((ids) => signal([...ids].map((id) => ({ id }))));
    globalThis.views = lists.map((rows) => kind(() => shown(rows.value), card, { key: 'id' }));
    const column = (rows, index) => ({
      id: `list${index}`,
      cls: 'list',
      ref: [sortable(rows, { group: 'g', ...(options[index] ?? options) }), ref],
      children: views[index],
    });
    globalThis.unmount = mount(lists.map(column), host);
  };
  globalThis.data = () => lists.map((rows) => rows.value.map(({ id }) => id).join('')).join('|');
  globalThis.boxOf = (target) => {
    const { left, top, width, height } = (target.nodeType ? target : $(target)).getBoundingClientRect();
    return [left, top, width, height].map((each) => Math.round(each) + 0);
  };
  /** Takes all animations to a fraction of their way, and holds them there. */
  globalThis.seek = (fraction) => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = animation.effect.getComputedTiming().duration * fraction;
    }
  };
  globalThis.finish = async () => {
    for (const animation of document.getAnimations()) animation.finish();
    await frames();
  };
}
