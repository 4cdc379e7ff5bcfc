import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { describeInChromium, eventually, PATIENCE, startSite, useChromium } from './support.js';

jest.setTimeout(PATIENCE);

const HTML = readFileSync(new URL('../../examples/web/index.html', import.meta.url), 'utf8');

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
    const pressUntil = async (key, name) => {
      const target = page.getByRole('link', { name }).and(page.locator(':focus'));
      let visits = 0;
      for (let presses = 0; presses < 8 && !(await target.count()); presses++) {
        await page.keyboard.press(key);
        visits += await page.locator('#program :focus').count();
      }
      expect([await target.count(), visits > 1]).toEqual([1, true]);
    };
    await page.getByRole('link', { name: 'into it' }).focus();
    await pressUntil('Tab', 'Back to the top');
    await pressUntil('Shift+Tab', 'into it');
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
        window.refusals = [() => mw.getOpenFile(), () => mw.Photo({ file: 'a.png' }), () => mw.waitVariable(Tk.ref(0))].map(messageOf);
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
