import { place } from '../generators/form-containers.mjs';

const box = (parent, width, height) => parent.Frame({ width, height, background: 'white' });

function filledTable(mw, options) {
  const table = mw.Table({ rows: 4, columns: 2, ...options }).pack();
  for (let row = 0; row < 12; row++)
    for (let column = 0; column < 5; column++) table.put(row, column, `${row},${column}`);
  mw.update();
  return table;
}

/** Moves the pointer and lets a balloon's timer run out. */
function rest({ Tk, mw, user }, widget, x, y) {
  user.moveTo(widget, x, y);
  const waited = Tk.ref(0);
  mw.after(60, () => void (waited.value = 1));
  mw.waitVariable(waited);
  mw.update();
}

const shown = (balloon) => (Number(balloon.ismapped()) ? balloon.Subwidget('message').cget('-text') : 'hidden');

export default {
  'form refuses bad options and attachments'({ mw, fails }) {
    const [slave, other] = [box(mw, 20, 20), box(mw, 20, 20)];
    fails(() => slave.formInfo());
    fails(() => slave.formForget());
    for (const left of ['far', '%x', ['none', 3], [other, 'x'], [1, 2, 3]]) fails(() => slave.form({ left }));
    for (const options of [{ lef: 1 }, { fill: 'z' }, { padx: 'x' }, { ls: 'x' }]) fails(() => slave.form(options));
    fails(() => mw.form({ top: 0 }));
  },
  'a widget that is attached to joins the form, and leaves the others in place when it goes'({ mw, see }) {
    const master = mw.Frame().pack();
    const [first, second] = [box(master, 30, 10), box(master, 50, 20)];
    second.form({ left: [first, 3], top: ['&', first, 2], padx: 1 });
    mw.update();
    see(master.formSlaves(), first.manager(), master.formGrid(), master.formCheck(), place(first), place(second));
    first.formForget();
    mw.update();
    see(place(first), place(second), second.formInfo('-padleft'));
    second.form({ left: first });
    first.form({ left: second });
    see(master.formCheck());
    first.form({ left: 0 });
  },
  'a table holds widgets and texts'({ mw, see, picture }) {
    const table = mw.Table({ scrollbars: '' }).pack();
    const button = table.Button({ text: 'Go' });
    see(table.put(1, 1, 'text'), table.put(2, 3, button), table.get(1, 1).class(), table.get(0, 0));
    see(table.totalRows(), table.totalColumns(), table.Posn(button));
    picture(table);
    see(table.put(2, 3, 'other'));
    mw.update();
    see(button.ismapped());
  },
  'a table is drawn with its scrollbars beside the cells that scroll'({ mw, picture }) {
    picture(filledTable(mw, { fixedrows: 1, fixedcolumns: 1, columns: 3, scrollbars: 'se' }));
  },
  'keys scroll a table'({ mw, see, user }) {
    const table = filledTable(mw);
    table.focus();
    for (const key of 'Down Next Prior Up End Home Right Control-Right Control-Left Left'.split(' ')) {
      user.key(key);
      see(key, table.Subwidget('xscrollbar').get(), table.Subwidget('yscrollbar').get());
    }
  },
  'Tab goes into the cells of a table only if it takes no focus itself'({ mw, see, user }) {
    for (const takefocus of [1, 0]) {
      const table = mw.Table({ scrollbars: '', takefocus }).pack();
      table.put(0, 0, table.Button());
    }
    mw.update();
    for (let press = 0; press < 3; press++) {
      user.key('Tab');
      see(mw.focusCurrent());
    }
  },
  'a gridded pane scrolls by rows of its grid'({ mw, see }) {
    const pane = mw.Pane({ gridded: 'y', height: 50, yscrollcommand: () => {} }).pack();
    const rows = Array.from({ length: 12 }, (_, row) => box(pane, 20, 17 + row).grid());
    mw.update();
    for (const request of [[1, 'pages'], [3, 'pages'], [1, 'units'], [-1, 'pages']]) {
      pane.yview('scroll', ...request);
      mw.update();
      see(place(rows[0].parent()));
    }
    see(pane.gridSize());
  },
  'panes can be inserted and moved, and bad ones are refused'({ mw, see, fails }) {
    const window = mw.Panedwindow().pack();
    const [a, b, c] = [0, 1, 2].map(() => box(window, 30, 30));
    window.add(a, b);
    window.add(c, { before: a });
    window.add(a, { after: b });
    see(window.panes());
    for (const args of [[window], [mw], [a.Frame()], [a, { sticky: 'q' }], [a, { after: mw }]])
      fails(() => window.add(...args));
    fails(() => window.sashCoord(2));
    fails(() => window.sash('slide'));
  },
  'a sash is dragged with a proxy by button 1 and at once by button 2'({ mw, see, user, picture }) {
    const window = mw.Panedwindow().pack();
    window.add(box(window, 60, 40), box(window, 60, 40));
    mw.update();
    for (const button of [1, 2]) {
      const x = Number(window.sashCoord(0)[0]);
      user.moveTo(window, x + 1, 30);
      user.down(button);
      user.moveTo(window, x - 14, 30);
      see(window.sashCoord(0));
      picture(window);
      user.up(button);
      see(window.sashCoord(0));
    }
    window.sash('mark', 0, 10, 10);
    window.sash('dragto', 0, 17, 10);
    mw.update();
    see(window.sashCoord(0), window.sash('mark', 0));
  },
  'an adjuster on any side follows a drag and stays within its master'({ mw, see, user, picture }) {
    for (const side of ['left', 'right', 'top', 'bottom']) {
      const master = mw.Frame().pack({ padx: 110, pady: 110 });
      const managed = box(master, 50, 50).packAdjust({ side, fill: 'both' });
      const adjuster = master.packSlaves()[1];
      box(master, 60, 60).pack({ side, fill: 'both', expand: 1 });
      picture(master);
      for (const distance of [15, /left|top/.test(side) ? 80 : -100]) {
        user.moveTo(adjuster, 4, 4);
        user.down();
        user.moveTo(adjuster, 4 + distance, 4 + distance);
        user.up();
        see(side, place(managed), place(adjuster));
      }
      master.destroy();
    }
  },
  'an adjuster makes room for itself when its master shrinks'({ mw, see }) {
    const managed = box(mw, 150, 40).pack({ side: 'left', expand: 1 });
    const adjuster = mw.Adjuster();
    adjuster.packAfter(managed, { side: 'left' });
    mw.update();
    see(managed.packInfo().expand, mw.packPropagate());
    mw.geometry('100x40');
    mw.update();
    mw.update();
    see(place(managed), place(adjuster));
    adjuster.packForget(1);
    see(mw.packSlaves());
  },
  'a balloon has a message for each row of a listbox'(given) {
    const { mw, see } = given;
    const list = mw.Listbox({ height: 4 }).pack();
    list.insert('end', 'a', 'b', 'c');
    const balloon = mw.Balloon({ initwait: 1 });
    balloon.attach(list, { msg: ['first', '', 'third'], balloonposition: 'mouse' });
    mw.update();
    for (const y of [8, 25, 42]) {
      rest(given, list, 10, y);
      see(shown(balloon), Number(balloon.ismapped()) && balloon.geometry());
    }
  },
  'a balloon keeps to the screen, or goes where postcommand says'(given) {
    const { mw, see, user } = given;
    const label = mw.Label({ text: 'Target', pady: 7 }).pack();
    const balloon = mw.Balloon({ initwait: 1 });
    balloon.attach(label, { msg: 'Some help' });
    for (const corner of ['+1350+100', '+100+915', '+1350+915']) {
      mw.geometry(corner);
      mw.update();
      rest(given, label);
      see(balloon.geometry());
      user.move(700, 500);
    }
    for (const answer of [0, '300,200']) {
      balloon.configure({ postcommand: () => answer });
      rest(given, label);
      see(shown(balloon), balloon.geometry());
      user.move(700, 500);
    }
  },
};
