import { jest } from '@jest/globals';
import { readdirSync } from 'node:fs';
import * as Tk from 'perltk-ts';
import { useExample } from '../support/example.js';

const files = readdirSync('docs/samples');
const namesWith = (extension) =>
  files.filter((file) => file.endsWith(extension)).map((file) => file.slice(0, -extension.length));
const isWidgetClass = (name) => Tk[name]?.prototype instanceof Tk.Widget;

test('every widget has a sample in TypeScript, and every such sample has one in Perl', () => {
  expect(namesWith('.ts')).toEqual(expect.arrayContaining(Object.keys(Tk).filter(isWidgetClass)));
  expect(namesWith('.pl').sort()).toEqual(namesWith('.ts').sort());
});

describe.each(namesWith('.ts'))('the sample of %s', (name) => {
  const app = useExample(`../docs/samples/${name}.ts`);

  test('shows its widget, and its buttons can be pressed', () => {
    jest.spyOn(console, 'log').mockImplementation(() => undefined);
    const widgets = [app.mw];
    app.mw.Walk((widget) => widgets.push(widget));
    const wanted = isWidgetClass(name) ? Tk[name] : Tk.Widget;
    expect(widgets.some((widget) => widget instanceof wanted)).toBe(true);
    expect(widgets.length).toBeGreaterThan(1);
    for (const widget of widgets) {
      const isButton = widget instanceof Tk.Button || widget instanceof Tk.Checkbutton;
      if (isButton && Tk.Exists(widget) && widget.viewable()) widget.invoke();
    }
  });
});
