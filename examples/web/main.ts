// An oven's control panel, drawn into an element of index.html. Start it with `npx vite examples/web`.
import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow({ screen: '#program', title: 'Oven' });
const degrees = Tk.ref(180);
const mode = Tk.ref('Fan');

mw.Dial({ label: 'Temperature', from: 50, to: 250, tickinterval: 50, radius: 50, variable: degrees }).pack({
  side: 'left',
  padx: 8,
  pady: 8,
});
const options = ['Fan', 'Grill', 'Top heat', 'Bottom heat', 'Defrost', 'Steam'];
const atBottom = { side: 'bottom', padx: 8, pady: 8, fill: 'x' } as const;
mw.Optionmenu({ options, variable: mode }).pack(atBottom);
mw.Button({ text: 'Cool down', command: () => (degrees.value = 50) }).pack(atBottom);

function showReading(): void {
  document.querySelector('#reading')!.textContent = `${degrees.value} °C (${mode.value})`;
}
degrees.on('change', showReading);
mode.on('change', showReading);
showReading();
