/** Runs in the page. It adds a source list, a bin of folders, and `zones()`, whose hooks write to `log`. */
export function addDragKit() {
  globalThis.log = [];
  globalThis.rows = signal(range(4, (id) => ({ id })));
  globalThis.proxy = () => $('.x-dd-drag-proxy');
  const item = template(
    '<div class="item" id="i{id}" tabindex="0" style="height:40px"><b class="grip">::</b> <span>item {id}</span> <a href="#x">link</a></div>',
  );
  const folders = range(2, (n) => ({ cls: 'folder', id: `f${n}`, text: `folder ${n}`, style: 'height:50px' }));
  globalThis.unmount = mount(
    [
      { id: 'source', style: 'position:absolute;left:0;top:0;width:200px', children: list(rows, item, { key: 'id' }) },
      { id: 'bin', style: 'position:absolute;left:300px;top:0;width:200px;height:200px', children: folders },
    ],
    host,
  );

  const sourceHooks = `getDragData onBeforeDrag onMouseDown startDrag onInitDrag onStartDrag onDrag onDragOut beforeDragOut afterDragOut
    onDragEnter beforeDragEnter afterDragEnter onDragOver beforeDragOver afterDragOver onDragDrop beforeDragDrop onValidDrop hideProxy
    afterValidDrop onInvalidDrop beforeInvalidDrop getRepairXY afterInvalidDrop afterDragDrop endDrag onEndDrag onMouseUp afterRepair`;
  const targetHooks =
    'notifyEnter notifyOver notifyOut notifyDrop onNodeEnter onNodeOver onNodeOut onNodeDrop onContainerOver onContainerDrop';
  const logged = (zone, names) => {
    for (const name of names.split(/\s+/)) {
      const hook = zone[name];
      zone[name] = (...values) => {
        log.push(name);
        return hook?.apply(zone, values);
      };
    }
    return zone;
  };
  globalThis.drops = [];
  globalThis.zones = (sourceConfig, targetConfig) => {
    const onNodeDrop = (node, _source, _e, data) => drops.push(`${data.record.id}>${node.id}`);
    globalThis.drag = logged(new DragZone('source', { itemSelector: '.item', ...sourceConfig }), sourceHooks);
    globalThis.drop = logged(
      new DropZone('bin', { targetSelector: '.folder', overClass: 'over', onNodeDrop, ...targetConfig }),
      targetHooks,
    );
  };
}
