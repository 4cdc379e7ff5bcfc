const WORDS = 'one two three four five six seven eighteen nine ten eleven twelve thirteen'.split(' ');

function filled(mw, options = {}) {
  const list = mw.TList({ width: 20, height: 5, ...options }).pack();
  for (const text of WORDS) list.insert('end', { text });
  mw.update();
  return list;
}

const texts = (list) => Array.from({ length: list.info('size') }, (_, at) => list.entrycget(at, '-text'));

/** Each step notes the calls that it caused, the selection and the anchor. */
function session(selectmode, play, options = {}) {
  return ({ mw, see, user }) => {
    const calls = [];
    const note = (name) => (...args) => void calls.push([name, ...args].join(' '));
    const list = filled(mw, { selectmode, width: 30, browsecmd: note('browse'), command: note('command'), ...options });
    const step = (action) => (action(), see(calls.splice(0), list.infoSelection(), list.infoAnchor()));
    const over = (at) => () => user.moveTo(list, 20 + 53 * Math.floor(at / 3), 12 + 18 * (at % 3));
    const held = (key, action) => () => (user.keyDown(key), action(), user.keyUp(key));
    const click = (at) => () => (over(at)(), user.down(), user.up());
    play({ list, user, step, over, held, click });
  };
}

const inputs = {};
for (const mode of ['single', 'browse', 'multiple', 'extended']) {
  inputs[`a press, a drag and a release in ${mode} mode`] = session(mode, ({ user, step, over }) => {
    for (const action of [over(1), user.down, over(2), over(4), over(0), user.up]) step(action);
  });
  inputs[`clicks with Shift and Control in ${mode} mode`] = session(mode, ({ step, held, click }) => {
    step(click(1));
    step(held('Shift_L', click(4)));
    step(held('Control_L', click(7)));
    step(held('Control_L', click(2)));
    step(click(5));
  });
  inputs[`a double click in ${mode} mode`] = session(mode, ({ step, click }) => {
    step(() => (click(4)(), click(4)()));
  });
  inputs[`the keys in ${mode} mode`] = session(mode, ({ list, user, step }) => {
    list.focus();
    for (const key of 'Down Down Right space Up Left Return'.split(' ')) step(() => user.key(key));
  });
}

export default {
  'its options have their defaults'({ mw, see }) {
    const list = mw.TList();
    for (const name of 'orient selectmode itemtype padx pady state width height selectbackground relief takefocus highlightthickness selectborderwidth'.split(' '))
      see(list.configure(`-${name}`));
    see(list.class(), list.reqwidth(), list.reqheight(), list.nearest(1, 1), list.index('end'));
  },
  'entries are inserted, changed and deleted'({ mw, see, fails }) {
    const list = filled(mw);
    see(list.insert(100, { text: 'last' }), list.insert(1, { text: 'second', data: 7 }), list.insert('@5,5', { text: 'first' }));
    see(list.entrycget(2, '-data'), list.entrycget('end', '-text'), list.entrycget(100, '-text'));
    list.entryconfigure(0, { text: 'top' });
    list.delete(3, 1);
    list.delete('end');
    see(texts(list), list.index(4), list.index('end'), list.index(100));
    fails(() => list.insert(-1, { text: 'x' }));
    fails(() => list.insert(0, { foo: 1 }));
    fails(() => list.insert(0, { itemtype: 'foo' }));
    fails(() => list.entrycget('foo', '-text'));
    fails(() => list.configure({ orient: 'foo' }));
    fails(() => mw.TList().entrycget(0, '-text'));
  },
  'the selection and the anchor follow their entries'({ mw, see }) {
    const list = filled(mw);
    list.selectionSet(3, 1);
    list.selectionSet(10, 100);
    list.selectionClear(11);
    list.anchorSet(3);
    see(list.infoSelection(), list.selectionIncludes(2), list.selectionIncludes(4));
    list.delete(0, 1);
    see(list.info('selection'), list.info('anchor'));
    list.delete(1);
    list.selection('clear');
    see(list.infoSelection(), list.infoAnchor());
  },
  ...Object.fromEntries(
    ['vertical', 'horizontal'].flatMap((orient) => [
      [
        `neighbours and nearest entries when ${orient}`,
        ({ mw, see }) => {
          const list = filled(mw, { orient });
          for (const way of ['up', 'down', 'left', 'right']) see(WORDS.map((_, at) => list.info(way, at)));
          for (const y of [-9, 21, 22, 40]) see([-9, 3, 56, 57, 109].map((x) => list.nearest(x, y)));
        },
      ],
      [
        `it scrolls when ${orient}`,
        ({ mw, see, picture }) => {
          const axis = orient === 'vertical' ? 'x' : 'y';
          let view;
          const list = filled(mw, { orient, [`${axis}scrollcommand`]: (...shown) => void (view = shown) });
          const after = (action) => (action(), mw.update(), see(view));
          after(() => undefined);
          for (const request of [['scroll', 2, 'units'], ['scroll', 1, 'pages'], ['moveto', 0.3]])
            after(() => list[`${axis}view`](...request));
          picture(list);
          for (const at of [0, 12, 5, 0, 7, 9]) after(() => list.see(at));
        },
      ],
      [
        `selected entries, the anchor and styles are drawn when ${orient}`,
        ({ mw, picture }) => {
          const list = filled(mw, { orient, width: 32, height: 8, selectbackground: 'gold' });
          const image = mw.Photo({ width: 12, height: 12 });
          image.put('blue', '-to', 0, 0, 12, 12);
          list.insert(2, { itemtype: 'imagetext', image, text: 'blue' });
          list.insert(4, { text: 'red', style: list.ItemStyle('text', { foreground: 'red', background: 'white', anchor: 'e' }) });
          list.insert(5, { itemtype: 'image', image });
          list.insert(6, { text: 'off', state: 'disabled' });
          list.selectionSet(1, 2);
          list.anchorSet(1);
          picture(list);
          list.anchorSet(3);
          list.selectionSet(4);
          list.dropsiteSet(7);
          list.focus();
          picture(list);
        },
      ],
    ]),
  ),
  'a point under a column is nearest to its last entry'({ mw, see }) {
    see(filled(mw).nearest(10, 64));
  },
  'a window item is placed in its cell'({ mw, see }) {
    const list = filled(mw);
    const widget = list.Frame({ width: 30, height: 12 });
    list.insert(4, { itemtype: 'window', widget });
    mw.update();
    see(widget.geometry(), widget.ismapped());
  },
  ...inputs,
};
