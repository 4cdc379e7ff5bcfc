// A gallery of buttons, menus, a scale and a dial. It uses nothing of Node, so it runs in a web page too.
import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow({ title: 'Gallery', theme: 'system' });
mw.optionAdd('*Labelframe.font', 'Helvetica -13 bold');

const status = Tk.ref('Ready');
const report = (text: string) => () => (status.value = text);

/** A variable that says on the status line what it was set to. */
function setting<Value>(name: string, initial: Value): Tk.Ref<Value> {
  const variable = Tk.ref(initial);
  variable.on('change', (value) => (status.value = `${name}: ${String(value)}`));
  return variable;
}

const bold = setting('Bold', 1);
const italic = setting('Italic', 0);
const align = setting('Align', 'left');
const name = setting('Name', 'Ada Lovelace');
const ALIGNMENTS = { Left: 'left', Centre: 'center', Right: 'right' };

// The menu's check and radio entries share their variables with the buttons below.
const alignItems = Object.entries(ALIGNMENTS).map(([label, value]): Tk.MenuItemSpec => [
  'radiobutton',
  `~${label}`,
  { value, variable: align },
]);
const styleItems: Tk.MenuItemSpec[] = [
  ['checkbutton', '~Bold', { variable: bold }],
  ['checkbutton', '~Italic', { variable: italic }],
  '-',
  ...alignItems,
];
const menus: Record<string, Tk.MenuItemSpec[]> = {
  '~File': [
    ['command', '~New', { command: report('File: New') }],
    ['command', '~Open', { command: report('File: Open') }],
    '-',
    ['command', '~Quit', { accelerator: 'Ctrl+Q', command: () => mw.destroy() }],
  ],
  'F~ormat': [
    ['cascade', '~Style', { tearoff: false, menuitems: styleItems }],
    ['command', '~Clear name', { command: () => (name.value = '') }],
  ],
  '~Help': [['command', '~About', { command: report('Perl/Tk, in TypeScript') }]],
};
const menubar = mw.Menu({ type: 'menubar' });
for (const [label, menuitems] of Object.entries(menus)) menubar.cascade({ label, menuitems, tearoff: false });
mw.configure({ menu: menubar });
mw.bind('<Control-q>', () => mw.destroy());

mw.Label({ textvariable: status, anchor: 'w', padx: 10, pady: 3 }).pack({
  side: 'bottom',
  fill: 'x',
});
const body = mw.Frame().pack({ fill: 'both', expand: true, padx: 4, pady: 4 });

function panel(text: string, place: Tk.GridOptions): Tk.Labelframe {
  return body.Labelframe({ text, padx: 8, pady: 4 }).grid({ ...place, sticky: 'nsew', padx: 4, pady: 4 });
}

const stacked = { fill: 'x', expand: true, pady: 2 } as const;

const buttons = panel('Buttons', { row: 0, column: 0 });
buttons.Button({ text: 'Press me', default: 'active', command: report('Pressed') }).pack(stacked);
buttons.Button({ text: 'Flat', relief: 'flat', overrelief: 'raised', command: report('Flat') }).pack(stacked);
buttons.Button({ text: 'Disabled', state: 'disabled' }).pack(stacked);

const checks = panel('Check', { row: 0, column: 1 });
checks.Checkbutton({ text: 'Bold', variable: bold, anchor: 'w' }).pack(stacked);
checks.Checkbutton({ text: 'Italic', variable: italic, anchor: 'w' }).pack(stacked);
checks.Checkbutton({ text: 'Toggle', variable: setting('Toggle', 0), indicatoron: false }).pack(stacked);

const radios = panel('Radio', { row: 0, column: 2 });
for (const [text, value] of Object.entries(ALIGNMENTS))
  radios.Radiobutton({ text, value, variable: align, anchor: 'w' }).pack(stacked);

const choices = panel('Menus', { row: 0, column: 3 });
const actions = ['Cut', 'Copy', 'Paste'].map((label): Tk.MenuItemSpec => [
  'command',
  label,
  { command: report(`Action: ${label}`) },
]);
choices
  .Menubutton({
    text: 'Actions',
    relief: 'raised',
    tearoff: false,
    menuitems: actions,
  })
  .pack(stacked);
choices
  .Optionmenu({ options: ['Apple', 'Pear', 'Quince'], variable: setting('Fruit', 'Apple'), anchor: 'w' })
  .pack(stacked);
const size = choices
  .Choicebutton({ values: ['Small', 'Medium', 'Large'], variable: Tk.ref(1) })
  .pack(stacked);
size.configure({ command: () => (status.value = `Size: ${size.getvalue()}`) });

const entry = panel('Entry', { row: 1, column: 0, columnspan: 3 });
entry.Label({ text: 'Name' }).pack({ side: 'left', padx: [0, 6] });
entry.Entry({ textvariable: name, placeholder: 'Your name' }).pack({ side: 'left', ...stacked });

panel('Scale', { row: 2, column: 0, columnspan: 3 })
  .Scale({ label: 'Volume', orient: 'horizontal', tickinterval: 25, variable: setting('Volume', 40) })
  .pack(stacked);

panel('Dial', { row: 1, column: 3, rowspan: 2 })
  .Dial({
    label: 'Balance',
    from: -10,
    to: 10,
    tickinterval: 5,
    minortickinterval: 1,
    radius: 30,
    variable: setting('Balance', 3),
  })
  .pack({ expand: true });

const theme = Tk.ref<Tk.ThemeName>('system').on('change', (name) => mw.configure({ theme: name }));
const themes = panel('Theme', { row: 3, column: 0, columnspan: 4 });
const THEMES = { System: 'system', Light: 'light', Dark: 'dark', Classic: 'classic' } as const;
for (const [text, value] of Object.entries(THEMES))
  themes.Radiobutton({ text, value, variable: theme }).pack({ side: 'left', padx: [0, 8] });
const accent = Tk.ref('').on('change', (color) => mw.configure({ accent: color }));
themes
  .Checkbutton({
    text: 'Green accent',
    appearance: 'switch',
    variable: accent,
    onvalue: '#178552',
    offvalue: '',
  })
  .pack({ side: 'right' });

for (const column of [0, 1, 2, 3]) body.gridColumnconfigure(column, { weight: 1 });
for (const row of [0, 1, 2]) body.gridRowconfigure(row, { weight: 1 });
status.value = 'Ready';

await Tk.MainLoop();
