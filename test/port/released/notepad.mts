// scratch pad - one file at a time

import * as Tk from 'perltk-ts';
import { exit, FileHandle, print, qq, type Scalar, special, split, str, trCount } from 'perltk-ts/perl';

let reply;
const info = Tk.ref<Scalar>();
const F = new FileHandle();
let words: Scalar[] = [];
let lines: Scalar[] = [];

const name = 'untitled.txt';
let saved = '\n';

const main = new Tk.MainWindow();
const menubar = main.Frame({ relief: 'raised', borderwidth: 2 }).pack({ fill: 'x' });
const filemenu = menubar.Menubutton({ text: 'File', underline: 0, tearoff: 0 }).pack({ side: 'left' });
filemenu.command({ label: 'New', command: new_file });
filemenu.command({ label: 'Reload', command: load_file });
filemenu.command({ label: 'Save', command: save_file });
filemenu.separator();
filemenu.command({
  label: 'Quit',
  command: () => {
    if (may_discard()) exit();
  },
});
const pad = main.Text({ width: 50, height: 12, wrap: 'word' });
const bar = main.Scrollbar({ command: ['yview', pad] });
pad.configure({ yscrollcommand: ['set', bar] });
main.Label({ textvariable: info, anchor: 'w' }).pack({ side: 'bottom', fill: 'x' });
bar.pack({ side: 'right', fill: 'y' });
pad.pack({ side: 'left', fill: 'both', expand: true });

const ask = main.Dialog({
  title: 'Unsaved text',
  bitmap: 'question',
  buttons: ['Save', 'Discard', 'Cancel'],
  default_button: 'Save',
});

function may_discard(): Scalar {
  if (pad.get('1.0', 'end') === saved) return 1;
  ask.configure({ text: `Keep the changes to "${name}"?` });
  reply = ask.Show();
  print('asked: ', ask.cget('text'), qq` ${reply}\n`);
  if (reply === 'Save') save_file();
  return reply !== 'Cancel';
}

function new_file() {
  if (!may_discard()) return;
  pad.delete('1.0', 'end');
  saved = '\n';
  info.value = 'Empty page';
}

function save_file() {
  if (!F.open(`>${name}`)) {
    info.value = qq`Cannot save: ${special.osError}`;
    return;
  }
  F.print((saved = pad.get('1.0', 'end')));
  F.close();
  words = split(' ', saved);
  info.value = `Wrote ${words.length} words, ${trCount(saved, '\n')} lines`;
}

function load_file() {
  if (!may_discard()) return;
  if (!F.open(`<${name}`)) {
    info.value = qq`${name}: ${special.osError}`;
    return;
  }
  lines = F.getlines();
  F.close();
  lines[lines.length - 1] = str(lines.at(lines.length - 1)).slice(0, -1);
  pad.delete('1.0', 'end');
  for (const item of lines) pad.insert('end', item);
  saved = pad.get('1.0', 'end');
  info.value = `Read ${lines.length - 1 + 1} lines`;
}

function choose(item, answer?) {
  if (answer) main.after(80, () => (ask.Subwidget(qq`B_${answer}`) as Scalar).invoke());
  (filemenu.cget('menu') as Scalar).invoke(item);
  print(
    qq`${item}: ${info.value} | first line '`,
    pad.get('1.0', '1.0 lineend'),
    "', end ",
    pad.index('end'),
    '\n',
  );
}

main.after(30, () => {
  choose('Reload');
  pad.insert('end', 'Shopping\n\teggs, flour\n\ttwo lemons');
  choose('New', 'Cancel');
  choose('New', 'Save');
  choose('Reload');
  pad.markSet('insert', '1.0 wordend');
  pad.insert('insert', ' list');
  choose('Save');
  pad.delete('2.0', '3.0');
  choose('Quit', 'Discard');
});
await Tk.MainLoop();
