// A text-style panel: a toolbar, checkbuttons and radiobuttons that share variables, and a live preview.
import * as Tk from 'perltk-ts';

const DEFAULTS = {
  family: 'Helvetica',
  size: 18,
  bold: 0,
  italic: 0,
  underline: 0,
  justify: 'center' as Tk.Justify,
};
const style = { ...DEFAULTS };

const mw = new Tk.MainWindow({ title: 'Text style' });
const toolbar = mw.Frame({ relief: 'raised', borderwidth: 1 }).pack({ fill: 'x' });
const panels = mw.Frame({ padx: 4, pady: 4 }).pack({ fill: 'x' });
const font = mw.fontCreate();
const preview = mw
  .Label({ text: 'Sphinx of black quartz,\njudge my vow.', font, background: 'white', relief: 'sunken' })
  .pack({ fill: 'both', expand: true, padx: 8, pady: [0, 8], ipadx: 20, ipady: 20 });

function refresh(): void {
  const { family, size, bold, italic, underline, justify } = style;
  font.configure({
    family,
    size,
    underline,
    weight: bold ? 'bold' : 'normal',
    slant: italic ? 'italic' : 'roman',
  });
  preview.configure({ justify });
}

function panel(label: string): Tk.Frame {
  return panels
    .Frame({ label, relief: 'groove', borderwidth: 2 })
    .pack({ side: 'left', fill: 'both', expand: true, padx: 4, pady: 4 });
}

const flat = {
  offrelief: 'flat',
  overrelief: 'raised',
  indicatoron: false,
  selectcolor: 'white',
  padx: 8,
  pady: 3,
} as const;
const effects = panel('Effects');
for (const key of ['bold', 'italic', 'underline'] as const) {
  const text = key[0].toUpperCase() + key.slice(1);
  const variable = Tk.ref(style, key);
  toolbar.Checkbutton({ ...flat, text: text[0], font: ['Times', 12, key], variable }).pack({ side: 'left' });
  effects.Checkbutton({ text, variable, anchor: 'w' }).pack({ fill: 'x' });
}
for (const value of ['left', 'center', 'right']) {
  toolbar
    .Radiobutton({ ...flat, text: value, value, variable: Tk.ref(style, 'justify') })
    .pack({ side: 'left', fill: 'y' });
}
toolbar
  .Button({
    text: 'Reset',
    relief: 'flat',
    overrelief: 'raised',
    command: () => Object.assign(style, DEFAULTS),
  })
  .pack({ side: 'right' });

const families = panel('Family');
for (const value of ['Helvetica', 'Times', 'Courier']) {
  families
    .Radiobutton({ text: value, value, variable: Tk.ref(style, 'family'), anchor: 'w' })
    .pack({ fill: 'x' });
}
const sizes = panel('Size');
for (const value of [12, 18, 24]) {
  sizes
    .Radiobutton({ text: `${value} points`, value, variable: Tk.ref(style, 'size'), anchor: 'w' })
    .pack({ fill: 'x' });
}

// A plain assignment to a linked slot updates the widgets too, which is all that Reset does.
for (const key of Object.keys(style) as (keyof typeof style)[]) Tk.ref(style, key).on('change', refresh);
refresh();

await Tk.MainLoop();
