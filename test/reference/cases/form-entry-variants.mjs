import { drags, looks } from '../generators/form-entry-variants.mjs';
import { seeds } from '../generators/random.mjs';

export default {
  ...looks(seeds(61, 14)),
  ...drags(seeds(11, 3)),
  'a tab goes to its stop, and the cursor keys scroll past it'({ mw, see, user }) {
    const entry = mw.Entry({ width: 10 }).pack();
    entry.insert(0, 'ab\tc\tlonger text');
    mw.update();
    see([1, 2, 3, 4, 5].map((index) => entry.bbox(index)), entry.index('@30'));
    entry.focus();
    for (const key of ['End', 'Control-Left', 'Control-Left', 'Home']) {
      user.key(key);
      see(entry.index('insert'), entry.index('@0'));
    }
  },
  'Shift with two or three clicks extends by words or to everything'({ mw, see, user }) {
    const entry = mw.Entry({ width: 30 }).pack();
    entry.insert(0, 'one two three four five');
    mw.update();
    user.click(entry, 34, 10);
    user.keyDown('Shift_L');
    user.moveTo(entry, 92, 10);
    for (let clicks = 0; clicks < 3; clicks++) {
      user.down();
      user.up();
      see(entry.index('sel.first'), entry.index('sel.last'), entry.index('insert'));
    }
    user.keyUp('Shift_L');
  },
  'a spinbox brings its text into a new range'({ Tk, mw, see }) {
    for (const start of ['', 'x', 99, -4, '3.7']) see(mw.Spinbox({ from: 1, to: 9, textvariable: Tk.ref(start) }).get());
    for (const [to, increment] of [[1, 0.25], [1e9, 1e8], [0.0001, 0.00001]]) {
      const box = mw.Spinbox({ to, increment });
      see([1, 2, 3].map(() => (box.invoke('buttonup'), box.get())));
    }
  },
  'a handler gives the selection, and its owner hears of the loss'({ mw, see }) {
    const entry = mw.Entry();
    entry.insert(0, 'text');
    mw.SelectionHandle((offset) => 'handled'.slice(offset));
    mw.SelectionOwn({ command: () => see('lost') });
    see(mw.SelectionGet(), mw.SelectionOwner());
    entry.selectionRange(0, 2);
    see(mw.SelectionGet(), mw.SelectionExists());
    mw.SelectionClear();
    see(entry.selectionPresent());
  },
  'the label of a LabEntry takes its own options'({ mw, see, picture }) {
    const labelPack = ['-side', 'left'];
    mw.LabEntry({ label: 'Name', labelPack, labelWidth: 9, labelAnchor: 'e', labelBackground: 'khaki' }).pack();
    const field = mw.LabEntry({ label: 'Town', labelFont: 'Courier -16', labelForeground: 'red' }).pack();
    see(field.cget('-labelForeground'));
    picture(mw);
  },
};
