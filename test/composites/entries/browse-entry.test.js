import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();
const choices = ['red', 'green', 'blue'];

test('a choice is made with the keyboard, and Escape makes none', () => {
  const variable = Tk.ref('green');
  const box = app.mw.BrowseEntry({ choices, variable }).pack().update();
  box.focus();
  app.user.key('Down').key('Down').key('Return');
  app.user.key('Down').key('Up').key('Escape');
  expect([variable.value, app.mw.grabCurrent(), app.mw.focusCurrent().class()]).toEqual([
    'blue',
    undefined,
    'Entry',
  ]);
});

test('a dialog has its grab back after the list, even if the widget is destroyed', () => {
  const dialog = app.mw.DialogBox();
  const box = dialog.add('BrowseEntry', { choices }).pack();
  void dialog.ShowAsync();
  for (const close of [() => box.Popdown(), () => box.destroy()]) {
    app.user.click(box.Subwidget('arrow'));
    expect(app.mw.grabCurrent()).toBe(box);
    close();
    expect(app.mw.grabCurrent()).toBe(dialog);
  }
});

test('the list follows its choices, and opens upwards at the bottom of the screen', () => {
  const box = app.mw.BrowseEntry({ choices, autolimitheight: true }).pack();
  app.mw.geometry('+0+930');
  const heights = [3, 4].map(() => {
    app.user.click(box.update().Subwidget('arrow'));
    box.Popdown();
    box.insert('end', 'more');
    return box.Subwidget('choices').height();
  });
  expect(heights[1] - heights[0]).toBe(17);
  expect(box.Subwidget('choices').rooty() + heights[1]).toBeLessThan(box.rooty());
});

test('a subclass may name another widget for the entry', () => {
  Tk.Construct('PinEntry', class extends Tk.LabEntry {});
  class PinBrowser extends Tk.BrowseEntry {
    LabEntryWidget() {
      return 'PinEntry';
    }
  }
  expect(new PinBrowser(app.mw, { choices }).Subwidget('entry').class()).toBe('PinEntry');
});
