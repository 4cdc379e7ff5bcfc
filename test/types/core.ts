import * as Tk from 'perltk-ts';
import { robot } from 'perltk-ts/testing';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow({ title: 'Style' });
const bold = Tk.ref(0);
const report = (what: string): string => what;
const box = mw
  .Checkbutton({ text: 'Bold', variable: bold, command: [report, 'bold'] })
  .pack({ side: 'left' });
typeOf(box).is<Tk.Checkbutton>();
robot(mw).click(box).key('space');

// Every way of giving options.
mw.Button();
mw.Button({ '-text': 'a', bg: 'red', Name: 'ok', padx: '2m', font: ['Times', 12, 'bold'] });
mw.Button('-text', 'a', '-width', 3);
new Tk.Button(mw, { text: 'a' }).configure({ relief: 'sunken', text: 42, fg: 'red' });

// @ts-expect-error an unknown option
mw.Button({ colour: 'red' });
// @ts-expect-error an unknown option beside a known one
mw.Button({ text: 'a', colour: 'red' });
// @ts-expect-error another class's option
box.configure({ default: 'active' });
// @ts-expect-error a bad keyword
mw.Button({ relief: 'wobbly' });
// @ts-expect-error a plain value where a ref belongs
mw.Checkbutton({ variable: 1 });
// @ts-expect-error a bad distance
mw.Label({ padx: 'wide' });
// @ts-expect-error an unknown option
box.cget('colour');
// @ts-expect-error an option of another manager
box.pack({ sticky: 'n' });

// What cget gives.
typeOf(box.cget('text')).is<string>();
typeOf(box.cget('-indicatoron')).is<boolean>();
typeOf(box.cget('underline')).is<number>();
typeOf(box.cget('relief')).is<Tk.Relief>();
typeOf(box.cget('bg')).is<string>();
typeOf(box.cget('font')).is<Tk.Font>();
typeOf(box.cget('command')).is<Tk.Callback | undefined>();
typeOf(box.cget('image')).is<Tk.Image | undefined>();
typeOf(box.cget('variable')).is<Tk.Ref | undefined>();
typeOf(box.configure('-text')[4]).is<string>();
typeOf(mw.children()[0].cget('text')).is<unknown>();
mw.children()[0].configure({ state: 'disabled' });

// Callback arrays are checked against their function.
const align = (side: 'left' | 'right', steps: number[]): string => side + steps.length;
mw.Button({ command: [align, 'left', [1, 2]] });
mw.Button({ command: [box, 'toggle'] });
mw.Button({ command: ['toggle', box] });
mw.Button({ command: async () => mw.afterAsync(1) });
// @ts-expect-error the wrong type of argument
mw.Button({ command: [report, 1] });
// @ts-expect-error too few arguments
mw.Button({ command: [align, 'left'] });
// @ts-expect-error the wrong type of argument
box.configure({ command: [align, 'up', []] });
// @ts-expect-error the function needs an argument that it will not get
mw.Button({ command: report });
mw.after(10, [report, 'late']);
// @ts-expect-error the wrong type of argument
mw.after(10, [report, 10]);

// Bindings get their widget, and Ev knows its fields.
box.bind('<Enter>', (widget) => typeOf(widget).is<Tk.Checkbutton>());
const track = (widget: Tk.Widget, x: number, key: string): string => `${widget.PathName()}${x}${key}`;
box.bind('<Key>', [track, Tk.Ev('x'), Tk.Ev('K')]);
// @ts-expect-error the fields are the wrong way round
box.bind('<Key>', [track, Tk.Ev('K'), Tk.Ev('x')]);
typeOf(box.bind('<Key>')).is<Tk.Callback | undefined>();
typeOf(box.bind()).is<string[]>();

// Slot refs.
const settings = { size: 10, name: 'a' };
typeOf(Tk.ref(settings, 'size')).is<Tk.Ref<number>>();
// @ts-expect-error no such slot
Tk.ref(settings, 'colour');
// @ts-expect-error a ref keeps its type
bold.value = 'yes';

// Results.
typeOf(box.packInfo().side).is<'top' | 'bottom' | 'left' | 'right'>();
typeOf(mw.gridColumnconfigure(0, '-weight')).is<number>();
typeOf(mw.fontMetrics('Times 12', 'ascent')).is<number>();
typeOf(box.toplevel().title()).is<string>();
box.pack(box.packInfo());
box.grid(mw.Label(), '-', { sticky: 'ew' });
const widgets: Tk.Widget[] = [mw, box, mw.Frame(), mw.Toplevel(), mw.Label(), mw.Radiobutton()];
widgets.forEach((widget) => widget.destroy());

// A class of one's own.
interface StepperOptions {
  step?: number;
  command?: Tk.CallbackSpec<[value: number]>;
}

class Stepper extends Tk.Frame<StepperOptions> {
  count = 0;

  override Populate(options: Record<string, unknown>): void {
    super.Populate(options);
    this.ConfigSpecs({ step: ['PASSIVE', 'step', 'Step', 1], command: ['CALLBACK'] });
    this.count += this.cget('step');
    this.configure({ relief: 'groove' });
    typeOf(this.Component('Label', 'value', { text: '0' })).is<Tk.Label>();
  }
}

declare module 'perltk-ts' {
  interface Factories {
    Stepper: Tk.Factory<Stepper>;
  }
}
Tk.Construct('Stepper', Stepper);

const stepper = mw
  .Frame()
  .Stepper({ step: 2, relief: 'ridge', command: (value) => typeOf(value).is<number>() });
typeOf(stepper.pack().count).is<number>();
stepper.configure({ command: [(unit: string, value: number) => unit + value, 'cm'] });
// @ts-expect-error the value comes after the listed arguments
stepper.configure({ command: [(value: number, unit: string) => unit + value, 'cm'] });
// @ts-expect-error the wrong type for its own option
mw.Stepper({ step: 'two' });
