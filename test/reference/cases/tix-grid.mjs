function filled(mw, options = {}) {
  const grid = mw.TixGrid({ height: 5, ...options }).pack();
  grid.sizeColumn('default', { size: 36 });
  for (let x = 0; x < 8; x++) for (let y = 0; y < 10; y++) grid.set(x, y, { text: `${x}${y}` });
  mw.update();
  return grid;
}

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const textAt = (grid, x, y) => (Number(grid.infoExists(x, y)) ? grid.entrycget(x, y, '-text') : '.');
const contents = (grid) => upTo(6).map((y) => upTo(5).map((x) => textAt(grid, x, y)).join(' '));
const selected = (grid) => upTo(5).map((y) => upTo(4).map((x) => Number(grid.selectionIncludes(x, y))).join('')).join(' ');

function formatted(format, options) {
  return ({ mw, picture }) => {
    const grid = filled(mw, { height: 7, width: 5, ...options });
    grid.configure({ formatcmd: (area, ...cells) => void format(grid, area, cells) });
    grid.selectionSet(1, 2, 2, 3);
    grid.anchorSet(2, 3);
    picture(grid);
  };
}

function session(options, play) {
  return ({ mw, see, user }) => {
    const calls = [];
    const note = (name) => (...args) => void calls.push([name, ...args].join(' '));
    const grid = filled(mw, { browsecmd: note('browse'), command: note('command'), ...options });
    const step = (action) => (action(), see(calls.splice(0), selected(grid), grid.anchorGet()));
    const over = (x, y) => () => user.moveTo(grid, 20 + 40 * x, 12 + 20 * y);
    const held = (key, action) => () => (user.keyDown(key), action(), user.keyUp(key));
    const click = (x, y) => () => (over(x, y)(), user.down(), user.up());
    play({ grid, user, step, over, held, click });
  };
}

const inputs = {};
for (const selectmode of ['single', 'browse', 'multiple', 'extended']) {
  const options = { selectmode, selectunit: 'cell' };
  inputs[`a press, a drag and a release in ${selectmode} mode`] = session(options, ({ user, step, over }) => {
    for (const action of [over(1, 1), user.down, over(2, 2), over(2, 3), user.up]) step(action);
  });
}
inputs['a click selects a whole row'] = session({}, ({ step, click }) => {
  step(click(1, 1));
  step(click(0, 3));
});
inputs['Shift and Control add to an extended selection'] = session({ selectmode: 'extended', selectunit: 'cell' }, ({ step, held, click }) => {
  step(click(1, 1));
  step(held('Shift_L', click(2, 2)));
  step(held('Control_L', click(3, 4)));
});
inputs['a double click runs the command'] = session({}, ({ step, click }) => {
  step(() => (click(2, 1)(), click(2, 1)()));
});
inputs['the keys move the anchor'] = session({}, ({ grid, user, step }) => {
  grid.focus();
  for (const key of 'Down Right space Return'.split(' ')) step(() => user.key(key));
});

export default {
  'its options have their defaults'({ mw, see }) {
    const grid = mw.TixGrid();
    for (const name of 'selectmode selectunit itemtype leftmargin topmargin floatingrows padx state width height selectbackground'.split(' '))
      see(grid.configure(`-${name}`));
    mw.update();
    see(grid.class(), grid.reqwidth(), grid.reqheight(), grid.anchorGet(), grid.index('end', 'max'));
  },
  'cells are set, read and unset'({ mw, see, fails }) {
    const grid = filled(mw);
    see(grid.index('max', 'max'), grid.index('end', 'end'), grid.index(-1, 50));
    grid.entryconfigure(1, 1, { text: 'new' });
    grid.unset(2, 1);
    grid.set('end', 'max', { text: 'far' });
    see(contents(grid), grid.entrycget(8, 9, '-text'), grid.entryconfigure(1, 1, '-text'));
    fails(() => grid.entrycget(20, 1, '-text'));
    fails(() => grid.index('foo', 1));
    fails(() => grid.formatGrid(0, 0, 1, 1));
  },
  'rows and columns are deleted, moved and sorted'({ mw, see, fails }) {
    const grid = filled(mw);
    const after = (action) => (action(), see(contents(grid)));
    after(() => grid.sort('row', 1, 4, { order: 'decreasing' }));
    after(() => grid.sort('column', 0, 3, { order: 'decreasing', type: 'integer', key: 2 }));
    after(() => grid.deleteRow(1));
    after(() => grid.deleteColumn(2, 1));
    after(() => grid.moveRow(2, 3, 1));
    after(() => grid.moveRow(3, 4, -4));
    after(() => grid.move('column', 0, 0, 1));
    fails(() => grid.sort('row', 0, 4, { foo: 1 }));
  },
  'rows and columns have sizes'({ mw, see, fails, picture }) {
    const grid = filled(mw, { width: 5 });
    grid.sizeColumn(1, { size: 'auto' });
    grid.sizeColumn(2, { size: '3.5char', pad0: 9 });
    grid.sizeColumn(3, { size: 30, pad1: 0 });
    grid.sizeColumn(4, { pad1: 10 });
    grid.sizeRow(1, { size: 'auto' });
    grid.size('row', 2, { size: '2char', pad0: 6 });
    see(upTo(5).map((at) => grid.sizeColumn(at)), grid.sizeRow('default'));
    picture(grid);
    fails(() => grid.sizeColumn(3, { size: 'foo' }));
  },
  'it scrolls by cells, and its margins stay'({ mw, see, picture }) {
    const [view, areas] = [{}, new Set()];
    const grid = filled(mw, {
      xscrollcommand: (...shown) => void (view.x = shown),
      yscrollcommand: (...shown) => void (view.y = shown),
      formatcmd: (...area) => void areas.add(area.join(' ')),
    });
    const after = (action) => (areas.clear(), action(), mw.update(), see(view.x, view.y, [...areas], grid.nearest(60, 35)));
    after(() => grid.xview('scroll', 1, 'units'));
    after(() => grid.xview('scroll', 1, 'pages'));
    after(() => grid.xview('scroll', -1, 'pages'));
    after(() => grid.yview('moveto', 0.4));
    picture(grid);
    after(() => grid.yview('moveto', 1));
    after(() => grid.yview(3));
  },
  'a window that ends within a cell counts that part'({ mw, see }) {
    const view = {};
    const grid = filled(mw, {
      xscrollcommand: (...shown) => void (view.x = shown),
      yscrollcommand: (...shown) => void (view.y = shown),
    });
    grid.pack({ fill: 'both', expand: 1 });
    mw.geometry('190x121');
    const after = (action) => (action(), mw.update(), mw.update(), see(view.x, view.y, grid.nearest(60, 35)));
    after(() => undefined);
    after(() => grid.yview('scroll', 1, 'units'));
    after(() => grid.xview('moveto', 1));
  },
  'points belong to cells and borders'({ mw, see }) {
    const grid = filled(mw, { borderwidth: 0, highlightthickness: 0 });
    see([-5, 0, 39, 43, 79, 84, 999].map((x) => grid.nearest(x, x >> 1)));
    see([36, 37, 38, 39, 40, 41, 42, 43, 79, 80].map((x) => grid.bdtype(x, 10)));
    see(grid.bdtype(10, 19), grid.bdtype(10, 39), grid.bdtype(60, 39), grid.bdtype(79, 30), grid.bdtype(34, 10, 10, 2));
  },
  'a point near the end of a cell is in that cell'({ mw, see }) {
    see(filled(mw).nearest(42, 22));
  },
  'the unit of selection is a row, a column or a cell'({ mw, see }) {
    for (const selectunit of ['row', 'column', 'cell']) {
      const grid = filled(mw, { selectunit });
      grid.selectionSet(1, 1, 2, 2);
      see(selected(grid));
      grid.selectionAdjust(1, 1, 1, 3);
      see(selected(grid));
      grid.selectionClear(0, 0, 'max', 'max');
      grid.selectionSet(2, 3, 'max', 3);
      see(selected(grid));
    }
  },
  'cells are plain without a format': formatted(() => undefined, { selectbackground: 'gold' }),
  'margins get borders and the body gets lines': formatted((grid, area, cells) => {
    if (area === 'main') grid.formatGrid(...cells, { relief: 'raised', bd: 1, bordercolor: 'gray20', filled: 1, bg: 'white', selectbackground: 'gold', anchor: 'se' });
    else grid.formatBorder(...cells, { filled: 1, relief: 'raised', bd: 2, bg: 'gray65', selectbackground: 'gray80', xon: 1, yon: 1 });
  }, { selectunit: 'cell' }),
  'formats have defaults': formatted((grid, area, cells) => {
    if (area === 'main') grid.formatGrid(...cells, { bd: 1 });
    else grid.formatBorder(...cells, { bd: 1 });
  }),
  'a format can skip cells': formatted((grid, area, cells) => {
    if (area === 'main') grid.formatBorder(...cells, { filled: 1, bg: 'pink', bd: 1, relief: 'sunken', xon: 2, xoff: 1, yon: 1, yoff: 1 });
    else grid.formatGrid(...cells, { filled: 1, bg: 'cyan', bd: 2, bordercolor: 'blue', anchor: 'nw', xon: 1, xoff: 1 });
  }),
  ...inputs,
};
