// Places where a plain reading of the manual and Perl/Tk's behaviour part.
function barWithHelp(mw, labels) {
  const bar = mw.Menu({ tearoff: 0 });
  for (const label of labels) bar.add('cascade', { label, menu: bar.Menu('Name', label.toLowerCase()) });
  mw.configure({ menu: bar });
  return bar;
}

export default {
  'a narrow menubar with a Help menu'({ mw, see }) {
    barWithHelp(mw, ['File', 'Help', 'Edit', 'Selection', 'View']);
    const shown = mw.children().at(-1);
    for (const width of [400, 260, 230, 200, 170, 140, 110, 90, 60, 30]) {
      mw.geometry(`${width}x40`);
      mw.update();
      const under = (y) => [4, 24, 54, 84, 124, width - 5].map((x) => shown.index(`@${x},${y}`));
      see(width, shown.height(), [0, 1, 2, 3, 4].map((index) => shown.yposition(index)));
      see(under(8), under(38), under(68));
    }
  },
  'a flush menubutton whose menu has a column break'({ Tk, mw, see }) {
    mw.geometry('+300+300');
    const shown = Tk.ref('');
    const button = mw.Menubutton({ direction: 'flush', indicatoron: 1, textvariable: shown, width: 8 }).pack();
    const menu = button.menu({ tearoff: 0 });
    const labels = ['one', 'two', 'three', 'four', 'five'];
    for (const label of labels) menu.add('command', { label, columnbreak: Number(label === 'four') });
    for (const label of ['one', 'two', 'four', 'five']) {
      shown.value = label;
      mw.update();
      for (const point of [[], [340, 311], [341, 312]]) {
        button.Post(...point);
        mw.update();
        see(label, menu.rootx(), menu.rooty());
        menu.Unpost();
      }
    }
  },
  'a message after its font changes'({ mw, see }) {
    const size = (message) => see(message.reqwidth(), message.reqheight(), message.cget('-padx'));
    const text = 'The quick brown fox jumps over the lazy dog';
    const message = mw.Message({ text }).pack();
    size(message);
    message.configure({ font: 'Times -30' });
    size(message);
    message.configure({ padx: -1 });
    size(message);
    const font = mw.fontCreate('body', { family: 'Courier', size: -10 });
    const named = mw.Message({ text, font }).pack();
    size(named);
    mw.fontConfigure('body', { size: -26 });
    mw.update();
    size(named);
  },
  'the optional scrollbar of a pane appears when children are added'({ mw, see }) {
    for (const options of [{ scrollbars: 'oe' }, { scrollbars: 'osoe', sticky: 'nsew' }]) {
      const pane = mw.Scrolled('Pane', { height: 80, width: 120, ...options }).pack();
      const state = () => {
        mw.update();
        mw.update();
        see(pane.Subwidget('yscrollbar').viewable(), pane.Subwidget('xscrollbar').viewable(), pane.width(), pane.height());
      };
      state();
      const labels = [...Array(12).keys()].map((row) => pane.Label({ text: `a fairly long row, number ${row}` }).pack());
      state();
      for (const label of labels.slice(1)) label.destroy();
      state();
    }
  },
  'a pane that is full from the start'({ mw, see }) {
    const pane = mw.Scrolled('Pane', { scrollbars: 'oe', height: 80, width: 120 }).pack();
    for (let row = 0; row < 12; row++) pane.Label({ text: row }).pack();
    mw.update();
    mw.update();
    see(pane.Subwidget('yscrollbar').viewable(), pane.width(), pane.height());
  },
  'autolimitheight follows the choices'({ mw, see }) {
    const box = mw.BrowseEntry({ autolimitheight: 1 }).pack();
    box.configure({ choices: ['a', 'b', 'c'] });
    const rows = () => see(box.cget('-listheight'), box.Subwidget('slistbox').cget('-height'));
    rows();
    box.insert('end', 'd', 'e');
    rows();
    box.insert('end', ...'fghijklmn');
    rows();
    box.delete(2, 'end');
    rows();
    box.configure({ choices: ['x'] });
    rows();
  },
  'a disabled BrowseEntry'({ Tk, mw, picture }) {
    for (const state of ['disabled', 'readonly'])
      picture(mw.BrowseEntry({ state, variable: Tk.ref('Oslo') }).pack().Subwidget('entry'));
  },
  'marks at one index'({ mw, see }) {
    const text = mw.Text();
    text.insert('end', 'abcdef\nghi');
    const around = () => {
      for (const index of ['1.0', '1.2', '1.3', '1.5', '2.0', 'end', 'a', 'b', 'c', 'd', 'insert', 'current'])
        see(index, text.markPrevious(index), text.markNext(index));
    };
    for (const name of 'abcd') text.markSet(name, '1.2');
    around();
    text.markGravity('b', 'left');
    text.markGravity('d', 'left');
    around();
    text.markSet('insert', '1.2');
    text.markSet('a', '1.2');
    around();
    text.markSet('c', '2.0');
    text.markSet('a', '2.0');
    around();
  },
  'reversed progress bars on one variable'({ Tk, mw, see, picture }) {
    const done = Tk.ref(30);
    const colors = [0, 'green', 50, 'red', 70, 'blue'];
    const ranges = [{ from: 0, to: 100 }, { from: 100, to: 0, colors }, { from: 100, to: 0, anchor: 'e', gap: 0, colors }];
    const bars = ranges.map((range) => mw.ProgressBar({ length: 200, width: 16, variable: done, ...range }).pack());
    for (const value of [30, 75, 5]) {
      done.value = value;
      mw.update();
      see(done, bars.map((bar) => bar.value()));
      bars.forEach((bar) => picture(bar));
    }
    bars[1].value(10);
    see(done, bars.map((bar) => bar.value()));
  },
  'names of fonts'({ mw, see }) {
    for (const font of ['lucidasans-14', 'lucidasans-bold-12', 'Courier-10', 'Times-14:bold', 'Times:size=20', 'Courier:pixelsize=9'])
      see(font, mw.fontActual(font, '-size'), mw.fontActual(font, '-weight'), mw.fontMetrics(font, '-fixed'));
  },
};
