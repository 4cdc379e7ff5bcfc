import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeInChromium, launchChromium, PATIENCE } from '../display/browser/support.js';
import { useFolder } from '../support/files.js';

describeInChromium("the reference's page of live examples", () => {
  const folder = useFolder();

  test(
    'runs the sample that its address names from the disk, and shows what that prints',
    async () => {
      const write = "(await import('./docs/tools/live-page.js')).writeLivePage(process.argv[1])";
      execFileSync(process.execPath, ['--input-type=module', '-e', write, folder.path]);
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        page.setDefaultTimeout(PATIENCE);
        await page.goto(`${pathToFileURL(join(folder.path, 'live.html'))}#Checkbutton`);
        await page.getByRole('combobox', { name: 'Theme' }).selectOption('dark');
        await page.getByRole('checkbox', { name: 'Italic' }).click();
        await page.locator('output', { hasText: 'italic' }).waitFor();
        // The page tells of the tick with its next frame.
        await page.getByRole('checkbox', { name: 'Italic', checked: true }).waitFor();
        expect(await page.getByRole('checkbox', { checked: true }).count()).toBe(2);
      } finally {
        await browser.close();
      }
    },
    3 * PATIENCE,
  );
});
