import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();
const report = (what: string, value: number): string => `${what} ${value}`;
const scale = mw.Scale({ orient: 'horizontal', length: '2i', command: [report, 'volume'] });
const dial = mw.Dial({ needletype: 'arc', sliderlength: 10, command: (value) => value.toFixed() });

typeOf(scale.get()).is<number>();
typeOf(scale.cget('length')).is<number>();
typeOf(scale.identify(...scale.coords())).is<Tk.ScalePart | undefined>();
typeOf(dial.identify(...dial.coords(3))).is<Tk.DialPart>();
typeOf(dial.set()).is<number>();
typeOf(dial.label()).is<[value: number, text: string][]>();
typeOf(dial.label('-constrain', 3)).is<string | undefined>();
dial.label(0, 'off', 100, 'full');
dial.label('-constrain', 0, 'off');

// @ts-expect-error half of a point
scale.get(1);
// @ts-expect-error an option of dials
mw.Scale({ radius: 10 });
// @ts-expect-error a bad keyword
mw.Dial({ needletype: 'hand' });
// @ts-expect-error the value is a number
mw.Scale({ command: (value: string) => value });
