// What Perl/Tk accepts, though its manual does not promise it.
export default {
  'undef gives a window its natural size back'({ mw, see }) {
    const top = mw.Toplevel();
    top.Frame({ width: 230, height: 120 }).pack();
    for (const geometry of ['410x330', undefined]) {
      top.geometry(geometry);
      top.update();
      top.after(100);
      top.update();
      see(top.width(), top.height());
    }
  },
  'undef clears the settings of a window'({ mw, see }) {
    const top = mw.Toplevel();
    const settings = { title: 'a', iconname: 'b', client: 'c', group: mw, transient: mw, overrideredirect: 1, positionfrom: 'user', sizefrom: 'user' };
    for (const [method, value] of Object.entries(settings)) {
      top[method](value);
      see(method, top[method]());
      top[method](undefined);
      see(top[method]());
    }
    top.resizable(undefined, 1);
    see(top.resizable());
  },
  'a transient follows its master at once'({ mw, see }) {
    const tools = mw.Toplevel();
    mw.update();
    tools.transient(mw);
    tools.withdraw();
    tools.deiconify();
    see(tools.state());
    mw.withdraw();
    see(tools.state());
  },
  'any widget takes a class'({ mw, see }) {
    mw.optionAdd('*Danger.foreground', 'red');
    for (const kind of ['Button', 'Label', 'Entry', 'Listbox', 'Text', 'Scale', 'Menubutton', 'Message']) {
      const widget = mw[kind]({ class: 'Danger' });
      see(widget, widget.class(), widget.cget('-foreground'), widget.bindtags());
    }
    see(mw.Optionmenu({ class: 'Danger' }).class(), mw.Scrolled('Text', { class: 'Danger' }).class());
  },
  'attach ignores a stray option'({ mw, fails }) {
    fails(() => mw.Balloon({ installcolormap: 0 }).attach(mw.Label(), { msg: 'in bar', balloonpositon: 'mouse' }));
  },
  'a plain value stands in for a variable'({ mw, see }) {
    see(mw.Entry({ textvariable: 'Oslo' }).get(), mw.Entry({ textvariable: 7 }).get());
    see(mw.Spinbox({ textvariable: 'Riga' }).get(), mw.Scale({ variable: 5 }).get());
  },
  'smooth takes a shortened bezier, and raw'({ mw, see }) {
    const canvas = mw.Canvas();
    for (const smooth of ['bezier', 'bez', 'raw', 1]) see(canvas.itemcget(canvas.createLine(5, 5, 40, 70, 80, 10, { smooth }), '-smooth'));
  },
  'the switches of the find methods may be shortened'({ mw, see }) {
    const text = mw.Text().pack();
    text.insert('end', 'salt and pepper\nPepper and lime\n');
    text.markSet('insert', '1.0');
    for (const switches of [['-f', '-e', '-c'], ['-forward', '-e', '-nocase'], ['-b', '-r', '-nocase']]) {
      text.FindNext(...switches, 'pepper');
      see(text.tagRanges('sel'));
    }
    text.FindAll('-e', '-nocase', 'pepper');
    see(text.tagRanges('sel'));
  },
  'old forms of yview'({ mw, see }) {
    const text = mw.Text({ height: 5 }).pack();
    text.insert('end', 'line\n'.repeat(60));
    mw.update();
    for (const request of [['-pickplace', '30.0'], ['-pickplace', 'end'], [10], ['20.0'], ['-pick', '45.0'], ['-pickplace', 3]]) {
      text.yview(...request);
      mw.update();
      see(text.index('@0,0'));
    }
  },
  'SelectionClear ignores a widget'({ mw, see }) {
    const entry = mw.Entry().pack();
    entry.insert(0, 'marmalade');
    entry.selectionRange(0, 4);
    mw.SelectionClear(entry);
    see(entry.selectionPresent());
  },
  'distances read back in pixels'({ mw, see }) {
    const kinds = 'Label Button Frame Labelframe Toplevel Entry Spinbox Text Canvas Listbox Scale Message Menubutton ProgressBar';
    for (const kind of kinds.split(' ')) {
      const widget = mw[kind]({ borderwidth: 2.6, highlightthickness: -3 });
      see(kind, widget.cget('-borderwidth'), widget.cget('-highlightthickness'));
      widget.configure({ borderwidth: '1m' });
      see(widget.cget('-borderwidth'));
    }
    for (const kind of ['Frame', 'Toplevel', 'Canvas', 'Message']) see(mw[kind]({ width: '1i' }).cget('-width'));
    see(mw.Menu({ borderwidth: '1m' }).cget('-borderwidth'), mw.Panedwindow({ borderwidth: '1m' }).cget('-borderwidth'));
  },
  'scroll commands are called again after configure'({ mw, see }) {
    for (const kind of ['Entry', 'Spinbox', 'Listbox', 'HList', 'Text', 'Canvas']) {
      let reports = 0;
      const widget = mw[kind]({ xscrollcommand: () => void reports++ }).pack();
      mw.update();
      reports = 0;
      widget.configure({ background: 'ivory' });
      mw.update();
      see(kind, reports);
      widget.destroy();
    }
  },
  'addOptions chooses the first that it adds'({ Tk, mw, see }) {
    const fruit = Tk.ref();
    const menu = mw.Optionmenu({ options: ['apple', 'pear'], variable: fruit, command: (value) => see('command', value) });
    menu.addOptions('plum', 'fig');
    see(fruit);
    menu.addOptions('lime', 'plum');
    see(fruit);
  },
  "FileSelect's filter follows the default extension"({ mw, see }) {
    for (const options of [{}, { defaultextension: 'csv' }, { defaultextension: '.csv' }, { filter: 'a*' }])
      see(mw.FileSelect(options).cget('-filter'));
  },
  "BrowseEntry's other names"({ Tk, mw, see, user }) {
    const port = Tk.ref('Oslo');
    const box = mw.BrowseEntry({ variable: port, options: ['Oslo', 'Riga'], command: (_, choice) => see(choice) }).pack();
    see(box.get(0, 'end'));
    box.choices(['Cork', 'Brest', 'Vigo']);
    see(box.choices(), port);
    mw.update();
    user.click(box.Subwidget('arrow'));
    user.click(box.Subwidget('slistbox'), 10, 25);
    see(port);
  },
  'a frame with a label takes the options of that label'({ mw, see, picture }) {
    const frame = mw.Frame({ label: 'Title', labelRelief: 'sunken', labelBackground: 'yellow' }).pack();
    see(frame.Subwidget('label').cget('-relief'), frame.cget('-labelBackground'));
    frame.configure({ labelPadx: 9, labelCursor: 'hand2' });
    see(frame.Subwidget('label').cget('-padx'), frame.cget('-labelCursor'));
    picture(frame);
    const list = mw.Scrolled('Listbox', { label: 'Files' });
    list.configure({ labelAnchor: 'w' });
    see(list.Subwidget('label').cget('-anchor'));
    see(mw.LabEntry({ label: 'x', labelBitmap: 'info' }).Subwidget('label').cget('-bitmap'));
    see(mw.Labelframe({ label: 'inside' }).Subwidget('label').cget('-text'));
  },
};
