// Splits a restaurant bill.

import * as Tk from 'perltk-ts';
import { divide, num, type Scalar, sprintf, str, usePerlStrings } from 'perltk-ts/perl';

usePerlStrings();

const TIPS: Scalar[] = [0, 10, 15, 20];
const bill = Tk.ref<Scalar>('84.50');
const tip = Tk.ref<Scalar>(10);
const people = Tk.ref<Scalar>(2);

const mw = new Tk.MainWindow({ title: 'Tip splitter' });
const entry = mw.Entry({ textvariable: bill, justify: 'right' }).pack({ fill: 'x', padx: 8, pady: 8 });
entry.bind('<KeyRelease>', show_share);

const row = mw.Frame().pack();
for (const percent of TIPS) {
  row
    .Radiobutton({ text: `${percent}%`, value: percent, variable: tip, command: show_share })
    .pack({ side: 'left' });
}
mw.Scale({
  label: 'People',
  from: 1,
  to: 12,
  orient: 'horizontal',
  variable: people,
  command: show_share,
}).pack({ fill: 'x' });
const answer = mw.Label({ font: 'Helvetica 16 bold' }).pack({ pady: 8 });

function share(amount, count) {
  return divide(num(amount) * (1 + num(tip.value) / 100), count);
}

function show_share() {
  // Anything but digits and cents is a slip of the finger.
  if (!/^\d+(\.\d*)?$/.test(str(bill.value))) return answer.configure({ text: '?' });
  answer.configure({ text: sprintf('%.2f each', share(bill.value, people.value)) });
}

show_share();
await Tk.MainLoop();
