import * as Tk from 'perltk-ts';
import { countOf, useApplication } from '../../support/application.js';

const app = useApplication();

function listOf(count, options) {
  const list = app.mw.TList({ width: 20, height: 5, ...options }).pack();
  for (let at = 0; at < count; at++) list.insert('end', { text: `item ${at}` });
  app.mw.update();
  return list;
}

function gridOf(options) {
  const grid = app.mw.TixGrid({ selectunit: 'cell', ...options }).pack();
  for (let x = 0; x < 8; x++) for (let y = 0; y < 20; y++) grid.set(x, y, { text: `${x},${y}` });
  app.mw.update();
  return grid;
}

function clickCell(grid, x, y, key) {
  const [left, top] = grid.infoBbox(x, y);
  app.user.move(grid.rootx() + left + 5, grid.rooty() + top + 5);
  if (key) app.user.keyDown(key);
  app.user.down().up();
  if (key) app.user.keyUp(key);
}

describe('TList', () => {
  test('a bad entry changes nothing', () => {
    const list = listOf(2);
    expect(() => list.insert(0, { text: 'x', state: 'odd' })).toThrow('bad state');
    expect(() => list.entryconfigure(0, { text: 'x', underline: 'odd' })).toThrow(Tk.TkError);
    expect([list.infoSize(), list.entrycget(0, 'text')]).toEqual([2, 'item 0']);
  });

  test('the user can select neither a disabled entry nor in a disabled list', () => {
    const list = listOf(3);
    const click = (y) =>
      app.user
        .move(list.rootx() + 9, list.rooty() + y)
        .down()
        .up();
    list.entryconfigure(0, { state: 'disabled' });
    click(9);
    list.configure({ state: 'disabled' });
    click(30);
    expect(list.infoSelection()).toEqual([]);
  });

  test('a drag moves the selection, and past an edge it scrolls until the release', async () => {
    const list = listOf(60);
    app.user
      .move(list.rootx() + 9, list.rooty() + 9)
      .down()
      .move(list.rootx() + 9, list.rooty() + 30);
    expect(list.infoSelection()).toEqual([1]);
    app.user.move(list.rootx() + 400, list.rooty() + 30);
    await app.mw.afterAsync(130);
    app.user.up();
    const view = list.xview();
    await app.mw.afterAsync(120);
    expect(view[0]).toBeGreaterThan(0);
    expect(list.xview()).toEqual(view);
  });

  test('sites follow their entries, and xview takes an index', () => {
    const list = listOf(60);
    list.dragsiteSet(5);
    list.dropsiteSet(1);
    list.delete(0, 1);
    expect([list.info('dragsite'), list.info('dropsite')]).toEqual([3, undefined]);
    list.xview(9);
    expect(list.nearest(5, 5)).toBe(9);
  });

  test('a subclass can override what a binding calls', () => {
    class Quiet extends Tk.TList {
      Button1() {
        this.wasPressed = true;
      }
    }
    const list = new Quiet(app.mw).pack();
    app.mw.update();
    app.user.click(list);
    expect(list.wasPressed).toBe(true);
  });
});

describe('TixGrid', () => {
  test('Shift extends a selection, and Control toggles a cell', () => {
    const grid = gridOf({ selectmode: 'extended' });
    clickCell(grid, 1, 1);
    clickCell(grid, 2, 3, 'Shift_L');
    expect(grid.selectionIncludes(1, 1, 2, 3)).toBe(true);
    clickCell(grid, 2, 2, 'Control_L');
    expect([grid.selectionIncludes(1, 1, 2, 3), grid.selectionIncludes(1, 2)]).toEqual([false, true]);
  });

  test('the keys move the anchor into view, and Return runs the command', () => {
    const calls = [];
    const grid = gridOf({ command: (...cell) => calls.push(cell) });
    clickCell(grid, 3, 1);
    app.user.key('Right').key('Down').key('Return');
    expect(calls).toEqual([[4, 2]]);
    expect(grid.infoBbox(4, 2)).toHaveLength(4);
  });

  test('a cell is edited if the program agrees; Return stores the text and Escape drops it', () => {
    const done = [];
    const grid = gridOf({ editnotifycmd: (x) => x === 1, editdonecmd: (...cell) => done.push(cell) });
    clickCell(grid, 2, 1);
    expect(grid.children()).toEqual([]);
    clickCell(grid, 1, 1);
    app.user.type('tea').key('Return');
    grid.editSet(1, 2);
    app.user.type('no').key('Escape');
    expect([grid.entrycget(1, 1, 'text'), grid.entrycget(1, 2, 'text'), done]).toEqual([
      'tea',
      '1,2',
      [[1, 1]],
    ]);
    expect(app.mw.focusCurrent()).toBe(grid);
  });

  test('the formatcmd can fill the cells that come into view, and is not called for ever', () => {
    let calls = 0;
    const grid = app.mw.TixGrid({ floatingrows: 1000 }).pack();
    grid.configure({
      formatcmd(region, x1, y1, x2, y2) {
        calls++;
        if (region !== 'main') return;
        for (let y = y1; y <= y2; y++) grid.set(x1, y, { text: y });
        grid.formatGrid(x1, y1, x2, y2, { filled: true, background: 'red' });
      },
    });
    app.mw.update();
    grid.yview(500);
    app.mw.update();
    expect([grid.infoExists(1, 503), grid.infoExists(1, 200)]).toEqual([true, false]);
    expect(countOf(grid.snapshot(), '#ff0000')).toBeGreaterThan(1000);
    expect(calls).toBeLessThan(20);
  });

  test('a far cell costs nothing, and one past the limit is refused', () => {
    const grid = gridOf();
    grid.set(9_000_000, 9_000_000, { text: 'far' });
    grid.see('max', 'max');
    app.mw.update();
    expect(grid.infoBbox('max', 'max')).toHaveLength(4);
    expect(() => grid.set(1e9, 0)).toThrow('cannot have more than');
    grid.unset('max', 'max');
    expect(grid.index('end', 'end')).toEqual([8, 20]);
  });

  test('a sort takes a command, and one that fails changes nothing', () => {
    const grid = gridOf();
    expect(() => grid.sort('row', 1, 3, { type: 'integer' })).toThrow("isn't numeric");
    expect(grid.entrycget(0, 1, 'text')).toBe('0,1');
    grid.sort('row', 1, 3, { command: (a, b) => b.localeCompare(a) });
    expect(grid.entrycget(0, 1, 'text')).toBe('0,3');
  });

  test('a window item is hidden when it scrolls away', () => {
    const grid = gridOf();
    const button = grid.Button();
    grid.set(1, 1, { itemtype: 'window', window: button });
    app.mw.update();
    expect(button.ismapped()).toBe(true);
    grid.yviewScroll(1, 'units');
    app.mw.update();
    expect(button.ismapped()).toBe(false);
  });
});
