// Tabs, spaces and line ends at the edge of a label, and variables that are undefined.
const TEXTS = ['\t', 'a\t', '\ta', 'a\t\t', 'a\t\nb', 'a\t ', 'a\n\t', 'a\rb', 'a\r\nb', 'a\r', 'a\t b', 'a\t\t\tb'];
const FULL_LINES = ['aaaaa ', 'aaaaa \n', 'aaaa  \nb', 'aaaaa \tb', 'aaaaa\tb', '       b', 'a\tbb cc', 'a\t bbbbb'];

export default {
  'tabs and spaces at the end of a line take room and lines as they do in Tk'({ mw, see }) {
    for (const text of [...TEXTS, ...FULL_LINES]) {
      const labels = [0, 5, 50, 105].map((wraplength) => mw.Label({ text, wraplength, font: 'Courier -17' }));
      see(text, labels.map((label) => [label.reqwidth(), label.reqheight()]));
    }
  },
  'an undefined variable selects a button whose value is empty'({ Tk, mw, see, picture }) {
    const [boxed, listed] = [Tk.ref(undefined), Tk.ref(undefined)];
    mw.Radiobutton({ text: 'a', indicatoron: 0 }).pack();
    const box = mw.Checkbutton({ text: 'a', variable: boxed, onvalue: '', offvalue: 'off' }).pack();
    picture(mw);
    box.invoke();
    const menu = mw.Menu({ tearoff: 0 });
    menu.add('checkbutton', { label: 'a', variable: listed, onvalue: '', offvalue: 'off' });
    menu.invoke(0);
    see(boxed, listed);
  },
  'a small picture in a menu entry gets the indicator of a line of text'({ Tk, mw, see }) {
    for (const type of ['checkbutton', 'radiobutton']) {
      const menu = mw.Menu({ tearoff: 0 });
      menu.add(type, { image: mw.Photo({ width: 9, height: 6 }), variable: Tk.ref(0) });
      mw.update();
      see(menu.reqwidth(), menu.reqheight());
    }
  },
};
