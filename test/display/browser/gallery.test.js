import { useExample } from '../../support/example.js';
import {
  describeInChromium,
  drag,
  eventually,
  middleOf,
  PATIENCE,
  startProgram,
  startSite,
  useChromium,
} from './support.js';
import { jest } from '@jest/globals';

jest.setTimeout(PATIENCE);

const valueOf = async (slider) => Number(await slider.getAttribute('aria-valuenow'));

/** The bytes of the main window's canvas, from `top` down. */
function pixelsOf(page, top) {
  return page.evaluate((top) => {
    const canvas = document.querySelector('canvas');
    const { data } = canvas.getContext('2d').getImageData(0, top, canvas.width, canvas.height - top);
    return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
  }, top);
}

describeInChromium('the gallery', () => {
  const open = useChromium();

  describe.each([
    ['from Node', startProgram],
    ['in a page', startSite],
  ])('%s', (_mode, start) => {
    const openGallery = (options) => open(start('examples/gallery.ts'), options);

    test('the mouse checks a box, picks from a cascade, drags the scale and turns the dial', async () => {
      const { page } = await openGallery();
      await page.getByRole('checkbox', { name: 'Italic' }).click();
      await page.getByRole('checkbox', { name: 'Italic', checked: true }).waitFor();
      await page.getByText('Italic: 1').waitFor();

      await page.getByRole('menuitem', { name: 'Format' }).click();
      await page.getByRole('menuitem', { name: 'Style' }).click();
      await page.getByRole('menuitemradio', { name: 'Right' }).click();
      await page.getByRole('radio', { name: 'Right', checked: true }).waitFor();
      await page.getByRole('menuitem', { name: 'Style' }).waitFor({ state: 'hidden' });

      const scale = page.getByRole('slider', { name: 'Volume' });
      const { x, y, width, height } = await scale.boundingBox();
      const trough = y + 0.62 * height;
      await drag(page, [x + 0.41 * width, trough], [x + width + 30, trough]);
      await eventually(async () => expect(await valueOf(scale)).toBe(100));

      const dial = page.getByRole('slider', { name: 'Balance' });
      const [dialX, dialY] = await middleOf(dial);
      await drag(page, [dialX + 8, dialY], [dialX - 60, dialY + 10]);
      await eventually(async () => expect(await valueOf(dial)).toBeLessThan(-4));
    });

    test('keys walk the menus, move the focus and work the widgets', async () => {
      const { page } = await openGallery();
      await page.getByText('Ready').click();
      for (const key of ['Alt+o', 's', 'c']) await page.keyboard.press(key);
      await page.getByRole('radio', { name: 'Centre', checked: true }).waitFor();
      await page.keyboard.press('Tab');
      await page.getByRole('button', { name: 'Press me' }).and(page.locator(':focus')).waitFor();
      await page.keyboard.press('Space');
      await page.getByText('Pressed').waitFor();
    });

    test('typing, a dead key, an input method and the clipboard reach an entry', async () => {
      const { page, context } = await openGallery({ permissions: ['clipboard-read', 'clipboard-write'] });
      const entry = page.getByRole('textbox', { name: 'Name' });
      await entry.click();
      await entry.and(page.locator(':focus')).waitFor();
      await page.keyboard.press('End');
      await page.keyboard.type(' & Zo');
      const browser = await context.newCDPSession(page);
      const compose = (text) =>
        browser.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
      await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Dead', code: 'BracketLeft' });
      await compose('¨');
      await browser.send('Input.insertText', { text: 'ë' });
      for (const draft of ['に', 'にほ', 'にほん']) await compose(draft);
      await browser.send('Input.insertText', { text: '日本' });
      await page.getByText('Name: Ada Lovelace & Zoë日本', { exact: true }).waitFor();

      await page.evaluate(() => navigator.clipboard.writeText('!?'));
      await page.keyboard.press('Control+v');
      await page.getByText('Name: Ada Lovelace & Zoë日本!?', { exact: true }).waitFor();
      for (const key of ['Shift+Home', 'Control+c']) await page.keyboard.press(key);
      const copied = () => page.evaluate(() => navigator.clipboard.readText());
      await eventually(async () => expect(await copied()).toBe('Ada Lovelace & Zoë日本!?'));
    });

    test("a screen reader's click and a finger work a widget, but not a disabled one", async () => {
      const { page } = await openGallery({ hasTouch: true });
      await page.getByRole('button', { name: 'Disabled', disabled: true }).dispatchEvent('click');
      await page.getByRole('checkbox', { name: 'Bold', checked: true }).dispatchEvent('click');
      await page.getByText('Bold: 0').waitFor();
      await page.getByRole('radio', { name: 'Centre' }).tap();
      await page.getByText('Align: center').waitFor();
    });

    test('its window is moved, resized and closed by its frame', async () => {
      const { page } = await openGallery();
      const frame = page.getByRole('dialog', { name: 'Gallery' });
      const { x, y, width, height } = await frame.boundingBox();
      await drag(page, [x + 100, y + 10], [x + 140, y + 40]);
      await eventually(async () =>
        expect(await frame.boundingBox()).toEqual({ x: x + 40, y: y + 30, width, height }),
      );
      const corner = [x + 40 + width, y + 30 + height];
      await drag(page, corner, [corner[0] + 50, corner[1] + 20]);
      await eventually(async () =>
        expect(await frame.boundingBox()).toMatchObject({ width: width + 50, height: height + 20 }),
      );
      await page.getByRole('button', { name: 'Close window' }).click();
      await frame.waitFor({ state: 'detached' });
    });

    test('at ratio 2 it has twice the pixels in the same space', async () => {
      const { page } = await openGallery({ deviceScaleFactor: 2 });
      const ratio = () =>
        page
          .locator('canvas')
          .first()
          .evaluate((canvas) => canvas.width / canvas.clientWidth);
      await eventually(async () => expect(await ratio()).toBe(2));
    });

    describe('beside the headless display', () => {
      const headless = useExample('gallery.ts');

      test('its pixels are the same', async () => {
        const { page } = await openGallery();
        const { height, data } = headless.mw.snapshot();
        const expected = Buffer.from(data).toString('base64');
        await eventually(async () => {
          const top =
            (await page
              .locator('canvas')
              .first()
              .evaluate((canvas) => canvas.height)) - height;
          expect((await pixelsOf(page, top)) === expected).toBe(true);
        });
      });
    });
  });
});
