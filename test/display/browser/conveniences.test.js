import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { describeInChromium, eventually, PATIENCE, startProgram, startSite, useChromium } from './support.js';

jest.setTimeout(PATIENCE);

const FORM = `
  import * as Tk from 'perltk-ts';
  const mw = new Tk.MainWindow();
  const icon = mw.Photo();
  icon.put('#ff0000', { to: [0, 0, 32, 32] });
  mw.iconphoto(icon);
  mw.Label({ text: 'Town' }).pack();
  const town = Tk.ref('Paris');
  mw.Entry({ textvariable: town }).pack();
  mw.Label({ text: 'Notes' }).pack();
  mw.Text({ width: 20, height: 3 }).pack().insert('end', 'old\\nlines');
  mw.Balloon().attach(mw.Button({ image: icon }).pack(), { balloonmsg: 'Stop' });
  mw.Pane({ width: 20, height: 20 }).pack();
  mw.Frame({ height: 1500 }).pack();
  await Tk.MainLoop();`;

for (const [where, start] of Object.entries({ 'in a page': startSite, 'in a tab': startProgram })) {
  describeInChromium(where, () => {
    const open = useChromium();

    test('fill replaces text, a balloon names a button, the icon shows, and the wheel goes where it is used', async () => {
      const { page } = await open(start(FORM));
      for (const [name, text] of [
        ['Town', 'Oslo'],
        ['Notes', 'new\ntext'],
        ['Town', 'Rome'],
        ['Town', ''],
      ]) {
        const field = page.getByRole('textbox', { name });
        await field.fill(text);
        await eventually(async () => expect(await field.inputValue()).toBe(text));
      }
      await page.getByRole('button', { name: 'Stop' }).waitFor();
      const icon = page.getByRole('dialog').locator('img');
      expect(await icon.evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(32);
      const ofTab = await page.locator('link[rel=icon]').getAttribute('href');
      expect(ofTab).toBe(start === startSite ? 'data:,' : await icon.getAttribute('src'));

      await page.evaluate(() => {
        window.kept = [];
        addEventListener('wheel', (event) => window.kept.push(event.defaultPrevented));
      });
      for (const [at, target] of [
        page.getByRole('textbox', { name: 'Notes' }),
        page.getByText('Town'),
      ].entries()) {
        await target.hover();
        await page.mouse.wheel(0, 100);
        await page.waitForFunction((count) => window.kept.length > count, at);
      }
      expect(await page.evaluate(() => window.kept)).toEqual([true, false]);
      await page.waitForFunction(() => scrollY > 0);
    });
  });
}

describeInChromium('the file dialogs of a page', () => {
  const open = useChromium();

  test('upload and download', async () => {
    const { page } = await open(
      startSite(`
        import * as Tk from 'perltk-ts';
        const mw = new Tk.MainWindow();
        mw.Button({ text: 'Shout', async command() {
          const paths = await mw.getOpenFileAsync({ multiple: true, filetypes: [['Text', ['.txt', '.md']]] });
          if (!paths) return mw.title('Cancelled');
          const target = await mw.getSaveFileAsync({ initialfile: 'loud', defaultextension: '.txt' });
          Tk.writeFile(target, paths.map((path) => Tk.readTextFile(path).toUpperCase()).join('+'));
        } }).pack();
        window.write = () => Tk.writeFile('other.txt', '');`),
    );
    const choose = async () =>
      (
        await Promise.all([
          page.waitForEvent('filechooser'),
          page.getByRole('button', { name: 'Shout' }).click(),
        ])
      )[0];
    const chooser = await choose();
    expect(await chooser.element().getAttribute('accept')).toBe('.txt,.md');
    const files = ['é', 'b'].map((text) => ({
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    }));
    const [download] = await Promise.all([page.waitForEvent('download'), chooser.setFiles(files)]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
      'loud.txt',
      'É+B',
    ]);

    await (await choose()).element().dispatchEvent('cancel');
    await page.getByRole('dialog', { name: 'Cancelled' }).waitFor();
    await expect(page.evaluate(() => window.write())).rejects.toThrow('files need Node');
  });
});
