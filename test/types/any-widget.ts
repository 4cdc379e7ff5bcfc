// The compiler gave up on this only where it was the first comparison of its kind, so this file sorts first.
import * as Tk from 'perltk-ts';

declare const mw: Tk.MainWindow;

export const made: Tk.Widget = new Tk.Button(mw);
