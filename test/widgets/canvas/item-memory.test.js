import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { useApplication } from '../../support/application.js';

const app = useApplication();

test('an item takes under 360 bytes', async () => {
  const program = fileURLToPath(new URL('many-items.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', program]);
  expect(parseInt(stdout)).toBeLessThan(360);
});

test('items that were made alike change one by one', () => {
  const canvas = app.mw.Canvas();
  const boxes = [0, 1].map(() => canvas.createRectangle(0, 0, 5, 5, { fill: 'red', tags: 'box' }));
  const texts = [0, 1].map(() => canvas.createText(0, 0, { text: 'abc' }));
  canvas.itemconfigure(boxes[0], { fill: 'blue' });
  canvas.addtag('first', 'withtag', boxes[0]);
  canvas.insert(texts[0], 'end', 'd');
  expect(() => canvas.itemconfigure(boxes[1], { fill: 'green', width: -1 })).toThrow('bad screen distance');
  expect(boxes.map((id) => [canvas.itemcget(id, 'fill'), canvas.itemcget(id, 'tags')])).toEqual([
    ['blue', ['box', 'first']],
    ['red', ['box']],
  ]);
  expect(texts.map((id) => canvas.itemcget(id, 'text'))).toEqual(['abcd', 'abc']);
  expect(canvas.itemcget(canvas.createText(0, 0, { text: 'abc' }), 'text')).toBe('abc');
});
