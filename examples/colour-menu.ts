// An option menu of colours in four columns, made of a Menubutton and radiobutton entries.
import * as Tk from 'perltk-ts';

const COLUMNS = [
  ['Black', 'red4', 'DarkGreen', 'NavyBlue'],
  ['gray75', 'Red', 'Green', 'Blue'],
  ['gray50', 'Yellow', 'Cyan', 'Magenta'],
  ['White', 'Brown', 'DarkSeaGreen', 'DarkViolet'],
];

const mw = new Tk.MainWindow({ title: 'Colours' });
const colour = Tk.ref('NavyBlue');
const button = mw
  .Menubutton({
    textvariable: colour,
    direction: 'flush',
    indicatoron: true,
    relief: 'raised',
    width: 14,
    takefocus: true,
  })
  .pack({ padx: 60, pady: 20 });
const sample = mw
  .Frame({ height: 60, relief: 'sunken', borderwidth: 2, background: colour.value })
  .pack({ fill: 'x', padx: 8, pady: 8 });

function swatch(name: string, isChosen: boolean): Tk.Photo {
  const image = mw.Photo({ width: 24, height: 24 });
  if (isChosen) image.put('black', { to: [0, 0, 24, 24] });
  image.put('white', { to: [2, 2, 22, 22] });
  image.put(name, { to: [3, 3, 21, 21] });
  return image;
}

const menu = button.menu({ tearoff: false });
for (const column of COLUMNS) {
  column.forEach((label, row) => {
    const pictures = { image: swatch(label, false), selectimage: swatch(label, true) };
    menu.radiobutton({ label, ...pictures, variable: colour, hidemargin: true, columnbreak: row === 0 });
  });
}
colour.on('change', (background) => sample.configure({ background }));

await Tk.MainLoop();
