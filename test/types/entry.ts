import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();

const entry = mw.Entry({
  validate: 'key',
  vcmd: (proposed, _change, _current, index) => proposed.length > index,
});
typeOf(entry.get()).is<string>();
typeOf(entry.selection('present')).is<boolean>();
typeOf(entry.cget('state')).is<'disabled' | 'normal' | 'readonly'>();
// @ts-expect-error An entry has no active state.
entry.configure({ state: 'active' });
// @ts-expect-error Only an entry hides its text.
mw.Spinbox({ show: '*' });
typeOf(mw.Spinbox({ command: (_value, way) => typeOf(way).is<'up' | 'down'>() }).cget('values')).is<
  string[]
>();

const field = mw.LabEntry({ label: 'Town', labelWidth: 8, labelPack: { side: 'left' }, show: '*' });
typeOf(field.get()).is<string>();
const combo = mw.BrowseEntry({ choices: ['a', 1], browsecmd: (_, choice) => choice.length, listheight: 4 });
typeOf(combo.get(0, 'end')).is<string[]>();
typeOf(combo.cget('listheight')).is<number>();

const box = mw.DialogBox({ buttons: ['OK'], title: 'Rename' });
typeOf(box.add('Entry', { width: 3 })).is<Tk.Entry>();
box.add('Scrolled', 'Listbox', { scrollbars: 'e' }).curselection();
typeOf(box.Show('-global', { popover: mw })).is<string | undefined>();
const dialog = new Tk.Dialog(mw, { text: 'Sure?', buttons: ['Yes', 'No'], bitmap: 'question' });
const widgets: Tk.Widget[] = [dialog, box, combo, field, mw.FileSelect({ verify: ['-d'] }), mw.FBox()];
typeOf(mw.FileSelect({ initialdir: '~', scrollbars: 'e', label: 'Notes' }).cget('scrollbars')).is<string>();
typeOf(dialog.ShowAsync()).is<Promise<string | undefined>>();
typeOf(mw.messageBox({ message: widgets.length, type: 'YesNo' })).is<string | undefined>();
typeOf(mw.getOpenFile({ filetypes: [['Text', ['.txt']]] })).is<string | undefined>();
typeOf(mw.getOpenFile({ multiple: true })).is<string[] | undefined>();
// @ts-expect-error Only one file can be saved.
mw.getSaveFile({ multiple: true });

class Login extends Tk.DialogBox<{ user?: string }> {}
new Login(mw, { user: 'ada', buttons: ['Go'] }).Show();

mw.traceVariable(Tk.ref(1), 'w', (_, value) => value + 1);
// @ts-expect-error A trace keeps the variable's type.
mw.traceVariable(Tk.ref(1), 'w', () => 'one');
