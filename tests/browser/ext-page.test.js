import { useBrowser } from '../support/browser.js';
import { plainPages } from '../support/plain-page.js';

const pages = plainPages();
const tab = useBrowser(pages);

const open = (body, script) =>
  pages.open(
    tab,
    `${body}<script src="/dist/ext.global.js"></script><script>Ext.onReady(function () {${script}});</script>`,
  );
const markupOf = (id) => tab.run((each) => document.getElementById(each).innerHTML, id);

test('DomHelper takes specs and ids', async () => {
  await open(
    '<div id="parent"></div>',
    `
    var list = Ext.DomHelper.append('parent', { tag: 'ul', style: 'padding: 20px', children: [{ tag: 'li', html: 'one' }] });
    Ext.DomHelper.append(list, [{ tag: 'li', id: 'two', html: 'two' }, { tag: 'li', id: 'three', html: 'three' }]);
    Ext.DomHelper.insertBefore('two', { tag: 'li', html: 'before' });
    Ext.core.DomHelper.insertAfter('two', { tag: 'li', html: 'after' });
    Ext.DomHelper.overwrite('three', { tag: 'b', cn: '<i>3</i>' });`,
  );
  expect(await markupOf('parent')).toBe(
    '<ul style="padding: 20px"><li>one</li><li>before</li><li id="two">two</li><li>after</li><li id="three"><b><i>3</i></b></li></ul>',
  );
});

test('createTemplate works with and without new', async () => {
  await open(
    '<div id="out"></div>',
    `
    new Ext.DomHelper.createTemplate('<a id="{0}" href="{1}">{2}</a>').append('out', ['a', '/b', 'c']);
    Ext.DomHelper.createTemplate({ tag: 'li', id: 'item{0}', html: 'Item {0}' }).append('out', [7]);`,
  );
  expect(await markupOf('out')).toBe('<a id="a" href="/b">c</a><li id="item7">Item 7</li>');
});

test('a template in parts, with a renderer assigned later, fills a table', async () => {
  await open(
    '<table><tbody id="tbody-id"></tbody></table>',
    `
    var t = new Ext.Template('<tr>', '<td>{0}</td>', '<td>{1:this.badge}</td>', '<td>{2:ellipsis(10)}</td>', '</tr>');
    t.badge = function (value) { return '<b>' + value + '</b>'; };
    t.compile();
    t.append('tbody-id', [1, 'new', 'red green blue']);`,
  );
  expect(await markupOf('tbody-id')).toBe('<tr><td>1</td><td><b>new</b></td><td>red gre...</td></tr>');
});

test('a DragZone that clones its item drops on a DropZone, and slides back from elsewhere', async () => {
  await open(
    '<div id="from"><p class="item"><b>drag me</b></p></div><div id="to" style="height:99px"><p class="slot">slot</p></div>',
    `
    window.log = [];
    new Ext.dd.DragZone(Ext.get('from'), {
      getDragData: function (e) {
        var el = e.getTarget('.item', 10);
        if (!el) return;
        var copy = el.cloneNode(true);
        copy.id = Ext.id();
        return { ddel: copy, sourceEl: el, repairXY: Ext.fly(el).getXY() };
      },
      getRepairXY: function () { log.push(this.dragData.repairXY); return this.dragData.repairXY; },
      b4MouseDown: function () { log.push('b4'); }
    });
    new Ext.dd.DropZone('to', {
      getTargetFromEvent: function (e) { return e.getTarget('.slot'); },
      onNodeEnter: function (node) { Ext.fly(node).addClass('hot'); },
      onNodeOver: function () { return Ext.dd.DropZone.prototype.dropAllowed; },
      onNodeDrop: function (node, source, e, data) { log.push(node.className + ':' + data.sourceEl.textContent); return true; }
    });`,
  );
  await tab.hold('.item b', '.slot', await tab.pointOf('.slot', 0.3));
  expect(await tab.run(() => document.querySelector('.x-dd-drop-ok .x-dd-drag-ghost').textContent)).toBe('drag me');
  await tab.page.mouse.up();
  await tab.drag('.item b', [500, 500]);
  expect(await tab.run(() => log)).toEqual(['b4', 'slot hot:drag me', 'b4', [8, 16]]);
});

test('a pseudo of the page works in Ext.select', async () => {
  await open(
    '<p id="out"><a href="http://example.com/">x</a><a href="/in">y</a></p>',
    `
    Ext.DomQuery.pseudos.external = (nodes, arg) => nodes.filter((node) => node.host !== location.host);
    Ext.select('a:external').addClass('away');`,
  );
  expect(await markupOf('out')).toBe('<a href="http://example.com/" class="away">x</a><a href="/in">y</a>');
});
