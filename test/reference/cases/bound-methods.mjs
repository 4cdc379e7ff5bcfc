// The methods that class bindings call, called directly, as a subclass does.
export default {
  buttons({ mw, see }) {
    const button = mw.Button({ command: () => see('command') }).pack();
    for (const method of ['Enter', 'butDown', 'butUp', 'Leave', 'Invoke']) {
      button[method]();
      see(method, button.cget('-state'), button.cget('-relief'));
    }
    const check = mw.Checkbutton();
    check.Invoke();
    see(check.Value);
    check.configure({ state: 'disabled' });
    check.Invoke();
    see(check.Value);
  },
  scale({ mw, see }) {
    const scale = mw.Scale({ orient: 'horizontal', showvalue: 0 }).pack();
    mw.update();
    const after = (method, ...args) => (scale[method](...args), see(method, scale.get(), scale.cget('-state')));
    after('Increment', 'down', 'big', 'noRepeat');
    after('Increment', 'up', 'little', 'noRepeat');
    const [x, y] = scale.coords();
    after('Enter', x, y);
    after('ButtonDown', x, y);
    after('Drag', x + 30, y);
    after('ButtonUp', x + 30, y);
    after('Drag', x, y);
    after('ControlPress', 8, y);
    after('Activate', 90, y);
  },
  scrollbar({ mw, see }) {
    const bar = mw.Scrollbar({ command: (...request) => see(request) });
    bar.set(0.2, 0.4);
    for (const ways of ['v', 'h', 'hv']) bar.ScrlByUnits(ways, 2);
    bar.ScrlByPages('v', -1);
    bar.ScrlToPos(0.5);
  },
  entry({ mw, see }) {
    const entry = mw.Entry().pack();
    entry.insert(0, 'hello brave world');
    mw.update();
    entry.icursor(8);
    see(entry.wordstart(), entry.wordend(), entry.wordstart(14), entry.wordend(1), entry.deltainsert(-2), entry.deltainsert(3));
    see([0, 12, 15, 40, 90].map((x) => entry.ClosestGap(x)));
    entry.Transpose();
    see(entry.get(), entry.index('insert'));
    const state = () => see(entry.index('insert'), entry.selectionPresent() ? [entry.index('sel.first'), entry.index('sel.last')] : []);
    entry.Button1(12, 5);
    state();
    entry.Motion(50, 5);
    state();
    entry.Button1Release(50, 5);
    entry.MouseSelect(12, 'word', 'sel.first');
    state();
    entry.MouseSelect(12, 'line', 0);
    state();
  },
  listbox({ mw, see }) {
    for (const selectmode of ['browse', 'multiple', 'extended']) {
      const list = mw.Listbox({ selectmode }).pack();
      list.insert('end', ...'abcdefgh');
      list.activate(0);
      const calls = [['BeginSelect', 2], ['Motion', 4], ['BeginToggle', 6], ['BeginSelect', 1], ['BeginExtend', 3], ['UpDown', 1], ['ExtendUpDown', 1], ['Cntrl_End'], ['Cntrl_Home'], ['SelectAll'], ['Cntrl_backslash']];
      for (const [method, ...args] of calls) {
        list[method](...args);
        see(selectmode, method, list.curselection(), list.index('active'));
      }
      list.selectionSet(2, 3);
      list.deleteSelected();
      see(list.get(0, 'end'));
    }
  },
  hlist({ mw, see }) {
    const list = mw.HList({ selectmode: 'extended', command: (path) => see('command', path) }).pack();
    for (const path of ['a', 'a.b', 'c', 'd']) list.add(path, { text: path, state: path === 'd' ? 'disabled' : 'normal' });
    mw.update();
    see([5, 25, 45, 60, 140].map((y) => [list.GetNearest(y), list.GetNearest(y, 1)]));
    for (const [method, ...args] of [['UpDown', 'next'], ['LeftRight', 'right'], ['LeftRight', 'left'], ['ShiftUpDown', 'next'], ['KeyboardActivate']]) {
      list[method](...args);
      see(method, list.info('anchor'), [list.info('selection')].flat());
    }
  },
  text({ mw, see }) {
    const text = mw.Text().pack();
    text.insert('end', 'one two\nthree four');
    mw.update();
    text.Button1(30, 22);
    see(text.index('insert'), text.index('anchor'));
  },
  menus({ mw, see }) {
    const menuitems = [['command', '~One', { command: () => see('one') }], '-', ['command', '~Two', { command: () => see('two') }]];
    const button = mw.Menubutton({ text: 'File', tearoff: 0, menuitems }).pack();
    const menu = button.menu();
    mw.update();
    const after = (widget, method, ...args) => (widget[method](...args), mw.update(), see(method, menu.ismapped(), Number(menu.ismapped()) ? menu.index('active') : ''));
    after(button, 'PostFirst');
    after(menu, 'NextEntry', 1);
    after(menu, 'UpArrow');
    after(menu, 'Invoke', 0);
    after(button, 'PostFirst');
    after(menu, 'TraverseWithinMenu', 't');
    after(button, 'PostFirst');
    after(menu, 'Escape');
  },
  BrowseEntry({ Tk, mw, see }) {
    const value = Tk.ref('');
    const box = mw.BrowseEntry({ variable: value, browsecmd: (_, choice) => see(choice) }).pack();
    box.insert('end', 'a', 'b', 'c');
    mw.update();
    const after = (method, ...args) => (box[method](...args), mw.update(), see(method, value, box.Subwidget('choices').ismapped()));
    see(box.LbIndex(), box.LbIndex('emptyOK'));
    after('BtnDown');
    after('LbClose');
    after('space');
    box.Subwidget('slistbox').selectionSet(1);
    after('LbChoose', 5, 25);
  },
};
