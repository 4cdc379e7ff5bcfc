const places = (widgets) => widgets.map((each) => (Number(each.ismapped()) ? each.geometry() : '-'));

function iconList(mw, options = {}) {
  const list = mw.IconList(options).pack();
  const icon = mw.Photo({ width: 16, height: 12 });
  icon.put('blue', '-to', 0, 0, 16, 12);
  for (const text of 'ant bee cricket dragonfly earwig flea gnat hornet locust moth'.split(' ')) list.Add(icon, text);
  mw.update();
  list.Arrange();
  mw.update();
  return [list, list.Subwidget('canvas')];
}

export default {
  'a Tiler gives all its widgets the size of the largest, and scrolls by rows'({ mw, see, picture, user }) {
    let view;
    const tiler = mw.Tiler({ rows: 2, columns: 3, yscrollcommand: (...shown) => void (view = shown) });
    tiler.pack({ fill: 'both', expand: 1 });
    const tiles = Array.from({ length: 10 }, (_, at) =>
      tiler.Frame({ width: 21 + at, height: 11 + at, background: at % 2 ? 'red' : 'blue' }),
    );
    const after = (action) => (action(), mw.update(), mw.update(), see(tiler.geometry(), view, places(tiles)));
    after(() => tiler.Manage(...tiles));
    picture(tiler);
    after(() => tiler.yview('scroll', 1, 'units'));
    after(() => tiler.yview('scroll', 1, 'pages'));
    after(() => tiler.yview('moveto', 0.4));
    after(() => (tiler.focus(), user.key('Up')));
    after(() => tiles[0].configure({ width: 50 }));
    after(() => mw.geometry('210x70'));
    see(tiler.class(), tiler.cget('-rows'), tiler.cget('-takefocus'));
  },
  'a LabRadiobutton has a button for each word'({ Tk, mw, see, fails, picture }) {
    const size = Tk.ref('large');
    const group = mw.LabRadiobutton({ radiobuttons: ['small', 'large'], variable: size, label: 'Size' }).pack();
    picture(group);
    group.Subwidget('small').invoke();
    group.configure({ state: 'disabled' });
    see(size, group.class(), group.Subwidget('large').cget('-state'), group.Subwidget('large'));
    fails(() => mw.LabRadiobutton());
  },
  'a FloatEntry is posted over its parent'({ mw, see, user }) {
    mw.geometry('200x100');
    const entry = mw.FloatEntry({ value: 'abc', command: (...args) => see(args) });
    see(entry.get(), entry.cget('-value'), entry.cget('-highlightthickness'));
    entry.post(10, 20);
    mw.update();
    see(entry.geometry(), entry.selectionPresent(), mw.focusCurrent());
    entry.post(5, 6, 50, 30);
    user.type('xy');
    user.key('Return');
    see(entry.geometry(), entry.value());
    entry.unpost();
    see(entry.manager());
  },
  'an InputO takes input and hides nothing'({ mw, see, picture, user }) {
    const button = mw.Button({ text: 'Under', command: () => see('button') }).pack();
    const glass = mw.InputO({ width: 30, height: 20, cursor: 'watch' });
    glass.place({ x: 0, y: 0, relwidth: 1, relheight: 1 });
    glass.bind('<Button-1>', () => see('glass'));
    mw.update();
    user.click(button);
    see(glass.class(), glass.reqwidth(), glass.reqheight(), glass.cget('-cursor'));
    picture(mw);
  },
  'Menubar makes the menu of a window'({ mw, see, fails }) {
    const bar = mw.Menubar({ tearoff: 0 });
    bar.Menubutton({ text: '~Stock', menuitems: [['Button', 'Count', { command: () => see('counted') }]] });
    see(bar.class(), bar.cget('-type'), bar.entrycget('last', '-label'), mw.cget('-menu').PathName() === bar.PathName());
    bar.entrycget('last', '-menu').invoke('Count');
    see(mw.Menubar().PathName() === bar.PathName());
    fails(() => mw.Frame().Menubar());
  },
  'an IconList fills its columns from the top'({ mw, see, picture, fails }) {
    const [list, canvas] = iconList(mw);
    see(list.reqwidth(), list.reqheight(), list.Get(3), list.Index('@10,30'), canvas.cget('-scrollregion'));
    list.Selection('set', 3, 4);
    see(list.Curselection(), list.Selection('includes', 3));
    picture(list);
    list.DeleteAll();
    see(list.Curselection(), canvas.find('all'));
    fails(() => list.Index('foo'));
    fails(() => list.Selection('foo', 1));
  },
  'an IconList follows the mouse and the keys'({ mw, see, user }) {
    let runs = 0;
    const [list, canvas] = iconList(mw, { multiple: 1, command: () => void runs++ });
    const after = (action) => (action(), see(list.Curselection(), runs));
    after(() => user.click(canvas, 30, 28));
    for (const key of ['Down', 'Right', 'Up', 'Left', 'g', 'Return']) after(() => user.key(key));
    after(() => user.click(canvas, 30, 12));
    after(() => (user.click(canvas, 30, 60), user.click(canvas, 30, 60)));
  },
  'a MsgBox answers with the name of a button'({ mw, see, fails }) {
    for (const [type, name] of [['ok', 'ok'], ['yesnocancel', 'no'], ['abortretryignore', 'ignore']]) {
      const box = mw.MsgBox({ type, title: 'Kiln', message: 'Fire?', detail: 'It is cold.' });
      see(box.state(), box.cget('-title'), box.cget('-message'));
      mw.after(200, () => {
        see(box.Subwidget(name).cget('-text'), box.title(), mw.grabCurrent());
        box.Subwidget(name).invoke();
      });
      see(box.Show(), box.state());
    }
    for (const options of [{ type: 'foo' }, { icon: 'foo' }, { default: 'foo' }]) fails(() => mw.MsgBox(options).Show());
  },
  'closing a MsgBox declines'({ mw, see }) {
    for (const type of ['ok', 'okcancel', 'yesno', 'retrycancel', 'abortretryignore', 'yesnocancel']) {
      const box = mw.MsgBox({ type });
      mw.after(150, () => void box.protocol('WM_DELETE_WINDOW').Call());
      see(box.Show());
    }
  },
  'a ColorSelect shows a colour on three sliders'({ mw, see, fails }) {
    const select = mw.ColorSelect({ color: 'blue' }).pack();
    mw.update();
    const scales = select.children().filter((child) => child.class() === 'Scale');
    see(scales.map((scale) => scale.get()));
    select.configure({ color: 'red' });
    mw.update();
    scales[1].set(0);
    mw.update();
    see(select.cget('-color'), select.cget('-color_space'));
    fails(() => select.configure({ color: 'foo' }));
  },
  'a ColorDialog answers with a colour, or with nothing'({ mw, see }) {
    const dialog = mw.ColorDialog({ title: 'Ink' });
    see(dialog.class(), dialog.state(), dialog.title(), dialog.cget('-color_space'));
    mw.after(400, () => void dialog.Accept());
    see(dialog.Show({ initialcolor: 'red' }));
    mw.after(400, () => void dialog.Cancel());
    see(dialog.Show(), dialog.state());
  },
  'a ColorEditor colours its widgets'({ mw, see }) {
    const [first, second] = [mw.Label(), mw.Label()];
    const editor = mw.ColorEditor({ title: 'Tint', widgets: [first, second], highlight: 'foreground', color: 'blue' });
    const buttons = [];
    editor.Walk((widget) => void (widget.class() === 'Button' && /^Apply/.test(widget.cget('-text')) && buttons.push(widget)));
    see(editor.state(), editor.title(), buttons[0].cget('-text'), editor.cget('-display_status'));
    mw.update();
    buttons[0].invoke();
    editor.delete_widgets([second]);
    editor.set_colors('background', 'red');
    see([first, second].map((label) => [label.cget('-foreground'), label.cget('-background')]), editor.cget('-widgets'));
    editor.configure({ command: (...args) => see(args) });
    buttons[0].invoke();
  },
  'an ErrorDialog waits out of sight'({ mw, see }) {
    const reporter = mw.ErrorDialog({ appendtraceback: 0 });
    see(reporter.class(), reporter.state(), reporter.cget('-appendtraceback'));
    see(reporter.Subwidget('text').class(), reporter.Subwidget('error_dialog').class());
  },
  'a Dirlist lists a folder under its ancestors'({ mw, see }) {
    const list = mw.Dirlist({ directory: '/usr' });
    mw.update();
    see(list.class(), list.cget('-separator'), list.cget('-itemtype'), list.cget('-directory'), list.infoChildren());
    see(list.infoChildren('/'), list.entrycget('/usr/bin', '-text'), list.infoChildren('/usr/bin'));
  },
  'a Photo is taken from a window'({ mw, see }) {
    const frame = mw.Frame({ width: 20, height: 10, background: 'red' }).pack();
    mw.update();
    const photo = mw.Photo({ format: 'Window', data: Number(frame.id()) });
    see(photo.width(), photo.height(), photo.get(3, 3));
  },
  'a drag ends in a drop on a site, or in nothing'({ mw, see, user }) {
    const calls = [];
    const note = (...words) => void (calls.at(-1) === words.join(' ') || calls.push(words.join(' ')));
    const source = mw.Label({ text: 'source', width: 10, height: 3 }).pack();
    const target = mw.Label({ text: 'target', width: 10, height: 3 }).pack({ pady: 30 });
    const token = source.DragDrop({
      sitetypes: ['Local'],
      text: 'tea',
      startcommand: (given) => note('start', given.PathName()),
      predropcommand: (selection) => note('predrop', selection),
      postdropcommand: (selection) => note('postdrop', selection),
      endcommand: (...args) => note('end', ...args),
    });
    target.DropSite({
      droptypes: ['Local'],
      entercommand: (...args) => note('enter', ...args),
      motioncommand: (...args) => note('motion', ...args),
      dropcommand: (selection, action, _types, x, y) => note('drop', target.SelectionGet({ selection }), action, x, y),
    });
    mw.update();
    see(token.class(), token.cget('-delta'), token.cget('-event'), token.cget('-cursor'));
    const after = (action) => (action(), mw.update(), see(calls.splice(0), token.state(), mw.grabCurrent()));
    for (const [x, y] of [[33, 95], [300, 300]]) {
      after(() => (user.moveTo(source, 20, 20), user.down(), user.moveTo(source, 22, 22)));
      after(() => user.moveTo(source, 25, 40));
      after(() => user.moveTo(target, 30, 12));
      after(() => user.move(x, y));
      after(() => user.up());
    }
  },
};
