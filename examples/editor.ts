// A small editor: a TextUndo with a menubar and a status line.
import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const position = Tk.ref('');
mw.Label({ textvariable: position, anchor: 'e' }).pack({ side: 'bottom', fill: 'x' });
const scrollbar = mw.Scrollbar().pack({ side: 'right', fill: 'y' });
const text = mw
  .TextUndo({ wrap: 'word', background: 'white', font: 'Courier -14', yscrollcommand: ['set', scrollbar] })
  .pack({ fill: 'both', expand: true });
scrollbar.configure({ command: ['yview', text] });

function showStatus(): void {
  const [line, column] = text.index('insert').split('.');
  position.value = `Line ${line}, column ${Number(column) + 1}`;
  const name = text.FileName()?.split(/[\\/]/).at(-1) ?? 'Untitled';
  mw.title(`${text.editModified() ? '*' : ''}${name} - Editor`);
}

/** Shows a failure, such as a full disk, to the user. */
async function run(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Tk.TkError)) throw error;
    await mw.messageBoxAsync({ title: 'Editor', message: error.message, icon: 'error' });
  }
  if (Tk.Exists(text)) showStatus();
}

const save = (): unknown => (text.FileName() ? text.Save() : text.FileSaveAsPopup());
const quit = (): Promise<void> => run(() => text.ConfirmExit());

const menubar = mw.Menu();
const menus: Record<string, Tk.MenuItemSpec[]> = {
  '~File': [
    ['command', '~New', { command: () => run(() => text.ConfirmEmptyDocument()) }],
    ['command', '~Open...', { command: () => run(() => text.FileLoadPopup()) }],
    ['command', '~Save', { command: () => run(save), accelerator: 'Ctrl+S' }],
    ['command', 'Save ~As...', { command: () => run(() => text.FileSaveAsPopup()) }],
    '-',
    ['command', '~Quit', { command: quit, accelerator: 'Ctrl+Q' }],
  ],
  '~Edit': text.EditMenuItems(),
  '~Search': text.SearchMenuItems(),
  '~View': text.ViewMenuItems(),
};
for (const [label, menuitems] of Object.entries(menus)) menubar.cascade({ label, menuitems, tearoff: false });
mw.configure({ menu: menubar });
mw.protocol('WM_DELETE_WINDOW', quit);

text.bind('<Control-s>', () => run(save));
text.bind('<Control-q>', quit);
for (const event of ['<KeyRelease>', '<ButtonRelease>', '<<Modified>>', '<<Selection>>'])
  text.bind(event, showStatus);
text.focus();
showStatus();

await Tk.MainLoop();
