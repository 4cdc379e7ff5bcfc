// A widget class of one's own, with a typed factory and typed options.
import * as Tk from 'perltk-ts';

interface StepperOptions {
  /** Called with the new value after each step. */
  command?: Tk.CallbackSpec<[value: number]>;
  /** The font of the number. */
  font?: Tk.FontSpec;
  step?: number;
  value?: number;
}

class Stepper extends Tk.Frame<StepperOptions> {
  readonly #shown = Tk.ref(0);

  static override ClassInit(mainWindow: Tk.Widget): void {
    super.ClassInit(mainWindow);
    mainWindow.bind(this, '<Up>', ['stepBy', 1]);
    mainWindow.bind(this, '<Down>', ['stepBy', -1]);
  }

  override Populate(options: Record<string, unknown>): void {
    super.Populate(options);
    const repeating = { repeatdelay: 400, repeatinterval: 60, takefocus: false };
    this.Component('Button', 'down', { text: '−', command: [this, 'stepBy', -1], ...repeating }).pack({
      side: 'left',
    });
    const label = this.Component('Label', 'number', { textvariable: this.#shown, width: 5 }).pack({
      side: 'left',
    });
    this.Component('Button', 'up', { text: '+', command: [this, 'stepBy', 1], ...repeating }).pack({
      side: 'left',
    });
    this.ConfigSpecs({
      command: ['CALLBACK', 'command', 'Command'],
      font: [label],
      step: ['PASSIVE', 'step', 'Step', 1],
      value: ['METHOD', 'value', 'Value', 0],
      takefocus: ['SELF', 'takeFocus', 'TakeFocus', true],
      highlightthickness: ['SELF', 'highlightThickness', 'HighlightThickness', 1],
    });
  }

  /** The `value` option: `cget` calls this with nothing, and `configure` with the new value. */
  value(value?: number): number {
    if (value !== undefined) this.#shown.value = Number(value);
    return this.#shown.value;
  }

  stepBy(steps: number): void {
    this.Callback('command', this.value(this.value() + steps * this.cget('step')));
  }
}

declare module 'perltk-ts' {
  interface Factories {
    Stepper: Tk.Factory<Stepper>;
  }
}
Tk.Construct('Stepper', Stepper);

const mw = new Tk.MainWindow({ title: 'Order' });
const order = { Apples: 0, Eggs: 6 };
const total = Tk.ref('6 items');

function record(item: keyof typeof order, count: number): void {
  order[item] = count;
  total.value = `${order.Apples + order.Eggs} items`;
}

const padding = { padx: 6, pady: 4, sticky: 'w' };
mw.Label({ text: 'Apples' }).grid(mw.Stepper({ command: [record, 'Apples'] }), padding);
mw.Label({ text: 'Eggs' }).grid(
  mw.Stepper({ value: order.Eggs, step: 6, command: [record, 'Eggs'] }),
  padding,
);
mw.Label({ textvariable: total, relief: 'sunken' }).grid('-', { sticky: 'ew' });

await Tk.MainLoop();
