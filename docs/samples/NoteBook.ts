import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const book = mw.NoteBook().pack({ padx: 8, pady: 8 });
const general = book.add('general', { label: 'General', underline: 0 });
general.Checkbutton({ text: 'Save on exit' }).pack({ padx: 20, pady: 20 });
book.add('about', { label: 'About' }).Label({ text: 'Version 1.0' }).pack();
await Tk.MainLoop();
