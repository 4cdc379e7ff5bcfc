import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { describeInChromium, eventually, PATIENCE, startSite, useChromium } from './support.js';

jest.setTimeout(PATIENCE);

const HTML = readFileSync(new URL('../../../examples/web/index.html', import.meta.url), 'utf8');

describeInChromium('a program in a page', () => {
  const open = useChromium();
  const openExample = () => open(startSite('examples/web/main.ts', HTML.replace('main.ts', 'main.js')));

  test('draws in its element, with menus that reach out of their window', async () => {
    const { page } = await openExample();
    const frame = await page.locator('#program').getByRole('dialog', { name: 'Oven' }).boundingBox();
    await page.getByRole('button', { name: 'Fan' }).click();
    const last = page.getByRole('menuitem', { name: 'Steam' });
    const { y, height } = await last.boundingBox();
    expect(y + height).toBeGreaterThan(frame.y + frame.height);
    await last.click();
    await eventually(async () => expect(await page.locator('output').textContent()).toBe('180 °C (Steam)'));
  });

  test('lets Tab in and out again, both ways', async () => {
    const { page } = await openExample();
    const stops = [
      ['link', 'into it'],
      ['slider', 'Temperature'],
      ['button', 'Fan'],
      ['button', 'Cool down'],
      ['link', 'Back to the top'],
    ].map(([role, name]) => page.getByRole(role, { name }));
    const visit = async (key, targets) => {
      for (const target of targets) {
        await page.keyboard.press(key);
        await eventually(async () => expect(await target.and(page.locator(':focus')).count()).toBe(1));
      }
    };
    await stops[1].waitFor();
    await stops[0].focus();
    await visit('Tab', [page.getByRole('dialog'), ...stops.slice(1)]);
    await visit('Shift+Tab', stops.toReversed().slice(1));
  });

  test('takes the focus back before any timer or frame has come', async () => {
    const { page } = await openExample();
    const button = page.getByRole('button', { name: 'Cool down' });
    await button.focus();
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    const seen = await button.evaluate((element) => {
      const frame = element.closest('[role=dialog]');
      document.querySelector('a').focus();
      const { tabIndex } = frame;
      frame.focus();
      return { tabIndex, isFocused: element.matches(':focus') };
    });
    expect(seen).toEqual({ tabIndex: 0, isFocused: true });
  });

  test('fetches only the fonts that it uses', async () => {
    const { program } = await openExample();
    expect(program.requests.filter((name) => name.endsWith('.ttf'))).toEqual([
      expect.stringMatching(/^Arimo_700Bold/),
    ]);
  });

  test('says what needs Node, scrolls by the wheel, shows cursors and awaits dialogs', async () => {
    const { page } = await open(
      startSite(`
        import * as Tk from 'perltk-ts';
        const mw = new Tk.MainWindow();
        const list = mw.Listbox({ cursor: 'watch' }).pack();
        list.insert('end', ...Array.from({ length: 99 }, (_, at) => 'row ' + at));
        const messageOf = (action) => { try { action(); } catch (error) { return error.message; } };
        window.refusals = [() => mw.DirTree(), () => mw.Photo({ file: 'a.png' }), () => mw.waitVariable(Tk.ref(0))].map(messageOf);
        window.ask = () => mw.messageBoxAsync({ message: 'Sure?', type: 'YesNo' });`),
    );
    expect(await page.evaluate(() => window.refusals)).toEqual([
      expect.stringContaining('need Node'),
      expect.stringContaining('need Node'),
      expect.stringContaining('Async'),
    ]);
    const list = page.getByRole('listbox');
    await list.hover();
    await page.mouse.wheel(0, 200);
    await page.getByRole('option', { name: 'row 11' }).waitFor();
    expect(await list.evaluate((element) => getComputedStyle(element).cursor)).toBe('wait');
    const answer = page.evaluate(() => window.ask());
    await page.getByRole('button', { name: 'Yes' }).click();
    expect(await answer).toBe('Yes');
  });
});
