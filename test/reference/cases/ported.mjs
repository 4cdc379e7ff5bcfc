// The methods that programs call though the manual does not have them.
export default {
  Descendants({ mw, see }) {
    const frame = mw.Frame();
    frame.Label();
    frame.Frame().Label();
    frame.Toplevel().Button();
    see(frame.Descendants(), frame.Descendants('Label'));
  },
  "the names of Tk's C functions"({ mw, see }) {
    const label = mw.Frame({ borderwidth: 3 }).pack().Label({ text: 'abc' }).pack({ padx: 4 });
    see(label.IsMapped());
    mw.update();
    const names = 'Class Name Parent IsMapped IsTopLevel X Y ReqWidth ReqHeight Depth InternalBorderWidth GetRootCoords IsWidget';
    for (const name of names.split(' ')) see(name, label[name]());
    see(Boolean(mw.IsTopLevel()), label.IS(label), Number(label.IS(mw)));
    label.packForget();
    label.MoveWindow(7, 8);
    label.ResizeWindow(30, 31);
    see(label.geometry());
    mw.wm('title', 'Tcl');
    see(mw.wm('title'), label.winfo('width'));
  },
  'RecolorTree and Palette'({ mw, see }) {
    const frame = mw.Frame();
    const [own, plain, outside] = [frame.Label({ background: 'red' }), frame.Frame().Label(), mw.Label()];
    const colors = mw.Palette();
    see(Object.entries(colors).sort());
    // The bridge passes an object that is not a literal as a hash.
    frame.RecolorTree(Object.assign(Object.create(null), { background: 'blue', foreground: 'green' }));
    see([frame, own, plain, outside].map((each) => each.cget('-background')), plain.cget('-foreground'));
  },
  'bindings for scrolling'({ mw, see }) {
    for (const method of ['MouseWheelBind', 'XMouseWheelBind', 'YMouseWheelBind', 'PriorNextBind', 'XscrollBind', 'YscrollBind', 'XYscrollBind']) {
      mw[method](method);
      see(mw.bind(method).sort());
    }
    const list = mw.Listbox({ height: 3 }).pack();
    list.insert('end', ...'abcdefghij');
    list.bindtags([list]);
    list.AddBindTag('YscrollBind');
    list.AddBindTag('YscrollBind');
    see(list.bindtags());
    mw.update();
    list.eventGenerate('<Button-5>');
    see(list.nearest(0));
  },
  FullScreen({ mw, see }) {
    for (const isBare of [0, 1]) {
      const top = mw.Toplevel();
      mw.update();
      top.FullScreen(isBare);
      top.update();
      see(top.geometry(), top.overrideredirect());
    }
  },
  WmDeleteWindow({ Tk, mw, see }) {
    const top = mw.Toplevel();
    top.WmDeleteWindow();
    see(Tk.Exists(top));
  },
  AddScrollbars({ mw, see }) {
    const frame = mw.Frame().pack();
    const list = frame.Listbox();
    frame.AddScrollbars(list);
    frame.Default('list', list);
    mw.update();
    see(frame.packSlaves(), frame.Subwidget('scrolled'), frame.Subwidget('list'));
    frame.configure({ scrollbars: 'se' });
    frame.insert('end', ...'abcdefghijklmnopqrst');
    frame.packscrollbars();
    mw.update();
    see(frame.packSlaves(), frame.Subwidget('yscrollbar').get(), frame.cget('-selectmode'));
  },
  delegation({ mw, see }) {
    const text = mw.Scrolled('Text');
    see(text.DelegateFor('bind'), text.DelegateFor('insert'), text.Delegate('index', 'end'), mw.DelegateFor('bind'));
  },
  'idle work, repeats and errors'({ mw, see, fails }) {
    mw.DoWhenIdle(() => see('idle'));
    mw.RepeatId(mw.after(0, () => see('replaced')));
    mw.RepeatId(mw.after(0, () => see('kept')));
    mw.after(5);
    mw.update();
    mw.RepeatId(mw.after(0, () => see('cancelled')));
    mw.CancelRepeat();
    mw.after(5);
    mw.update();
    fails(() => mw.BackTrace('cannot open it'));
  },
  'saving the focus and the grab'({ mw, see }) {
    const [first, second] = [mw.Entry().pack(), mw.Entry().pack()];
    mw.update();
    first.focusForce();
    first.grab();
    mw.update();
    const restorers = [mw.focusSave(), mw.grabSave()];
    second.focusForce();
    second.grab();
    mw.update();
    for (const restore of restorers) mw.DoWhenIdle(restore);
    mw.update();
    mw.update();
    see(mw.focusCurrent(), mw.grabCurrent());
  },
  'finding menus'({ mw, see }) {
    const button = mw.Menubutton({ text: 'File', underline: 0, menuitems: [['command', 'Open']] }).pack();
    mw.update();
    see(['f', 'F', '', 'x'].map((letter) => mw.FindMenu(letter)));
    mw.TraverseToMenu('f');
    mw.update();
    see(button.menu().ismapped());
  },
  "a text's handle methods"({ mw, see }) {
    const text = mw.Text();
    text.PRINTF('%5.2f|%-4s|%03d|%x|%#o|%e|%g|%g|%c|%+d|%.2s|%*d|%%', 1, 'a', 7, 255, 8, 1234.5, 0.5, 1e-7, 65, 3, 'abc', 4, 2);
    text.WRITE('abcdef', 3, 1);
    text.WRITE('xyz');
    see(text.get('1.0', 'end'));
  },
  'the accessors of a font'({ mw, see }) {
    const font = mw.Font({ family: 'Cousine', size: -14, slant: 'italic' });
    see(font.Family(), font.Size(), font.Weight(), font.Slant());
  },
};
