import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();
const shown = () => app.mw.grabCurrent();
const press = (label) => app.user.click(shown().Subwidget(`B_${label}`));

test('a dialog blocks inside the callback of another, and the grab and focus come back in turn', () => {
  const { mw, user } = app;
  const entry = mw.Entry().pack().update();
  entry.focus();
  const outer = mw.DialogBox({ buttons: ['More'] });
  const command = () => {
    mw.after(0, () => press('No'));
    const inner = outer.messageBox({ type: 'YesNo' });
    outer.selected_button = `${inner} ${shown() === outer}`;
  };
  outer.Subwidget('B_More').configure({ command });
  mw.after(0, () => user.key('Return'));
  expect([outer.Show(), shown(), mw.focusCurrent()]).toEqual(['No true', undefined, entry]);
});

test('Return presses the button that has the focus', async () => {
  const answer = app.mw.messageBoxAsync({ type: 'YesNo' });
  app.user.key('Tab').key('Return');
  expect(await answer).toBe('No');
});

test('one that was closed from its title bar can be shown again, but not twice at once', async () => {
  const dialog = new Tk.Dialog(app.mw, { buttons: ['Yes', 'No'] });
  const first = dialog.ShowAsync();
  await expect(dialog.ShowAsync()).rejects.toThrow('already being shown');
  dialog.protocol('WM_DELETE_WINDOW').Call();
  const second = dialog.ShowAsync();
  press('Yes');
  expect([await first, await second]).toEqual([undefined, 'Yes']);
});

test.each([
  ['the dialog', () => shown().destroy()],
  ['the main window', () => app.mw.destroy()],
])('destroying %s ends the wait', (_, destroy) => {
  app.mw.after(0, destroy);
  expect(app.mw.messageBox()).toBeUndefined();
});

test('answering a dialog that another covers leaves no grab behind', async () => {
  const [outer, inner] = [app.mw.Dialog(), app.mw.Dialog()];
  const answers = [outer.ShowAsync(), inner.ShowAsync()];
  outer.Exit();
  expect(shown()).toBe(inner);
  press('OK');
  expect([await Promise.all(answers), shown()]).toEqual([['OK', 'OK'], undefined]);
});

test('a Show that fails leaves nothing shown', () => {
  const dialog = app.mw.DialogBox({ showcommand: () => JSON.parse('{') });
  expect(() => dialog.Show()).toThrow('JSON');
  expect(() => app.mw.messageBox()).toThrow('would wait forever');
  expect(() => app.mw.messageBox({ icon: 'none such' })).toThrow(Tk.TkError);
  expect([dialog.state(), shown(), app.mw.children()]).toEqual(['withdrawn', undefined, [dialog]]);
});

test('the dialog of a hidden window is seen', () => {
  app.mw.withdraw();
  void app.mw.messageBoxAsync();
  expect(shown().update().viewable()).toBe(true);
});

describe('chooseColor', () => {
  test('the sliders change the initial colour', async () => {
    const chosen = app.mw.chooseColorAsync({ initialcolor: 'orange' });
    shown().Subwidget('blue').set(16);
    press('OK');
    expect(await chosen).toBe('#ffa510');
  });

  test('a name can be typed, and a bad one gives a message', async () => {
    const chosen = app.mw.chooseColorAsync();
    app.user.type('nav').key('Return');
    expect(shown().cget('text')).toMatch('"nav" is not a colour');
    app.user.key('Return').type('y').key('Return');
    expect(await chosen).toBe('#000080');
  });

  test('Cancel gives nothing', async () => {
    const chosen = app.mw.chooseColorAsync();
    press('Cancel');
    expect(await chosen).toBeUndefined();
  });
});
