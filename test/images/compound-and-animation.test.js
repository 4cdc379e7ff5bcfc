import { GifWriter } from 'omggif';
import { countOf, useApplication } from '../support/application.js';

const app = useApplication();

test('a compound follows the images in it, and cannot hold itself', () => {
  const [outer, inner, photo] = [app.mw.Compound(), app.mw.Compound(), app.mw.Photo()];
  inner.Image({ image: photo });
  outer.Image({ image: inner });
  const label = app.mw.Label({ image: outer }).pack();
  photo.put('red', { to: [0, 0, 9, 5] });
  app.mw.update();
  expect([outer.width(), countOf(label.snapshot(), '#ff0000')]).toEqual([9, 45]);
  expect(() => inner.Image({ image: outer })).toThrow("can't hold itself");
  inner.delete();
  expect(photo.inuse()).toBe(false);
});

/** Three frames of one pixel each, side by side. The second is cleared before the third. */
function film() {
  const bytes = new Uint8Array(1000);
  const writer = new GifWriter(bytes, 3, 1, { palette: [0xff0000, 0x00ff00, 0x0000ff, 0] });
  for (const at of [0, 1, 2]) writer.addFrame(at, 0, 1, 1, [at], { delay: 2, disposal: at === 1 ? 2 : 1 });
  return app.mw.Animation({ data: bytes.subarray(0, writer.end()) });
}

const painted = (image) => [0, 1, 2].map((x) => Number(!image.transparencyGet(x, 0))).join('');

test("a GIF's frames are laid over each other as it says, unless told otherwise", () => {
  const image = film();
  const after = (index) => (image.set_image(index), painted(image));
  expect([image.frame_count(), ...[1, 2, 1, 0].map(after)]).toEqual([3, '110', '101', '110', '100']);
  image.set_disposal_method(1);
  expect(after(2)).toBe('001');
  image.set_disposal_method(0);
  expect(after(2)).toBe('111');
});

test('an animation plays until it is paused or deleted', async () => {
  const image = film();
  const seen = new Set();
  image.start_animation();
  for (let turn = 0; turn < 500 && seen.size < 3; turn++)
    seen.add((await app.mw.afterAsync(3), painted(image)));
  expect(seen.size).toBe(3);
  image.pause_animation();
  const paused = painted(image);
  await app.mw.afterAsync(30);
  expect(painted(image)).toBe(paused);
  image.resume_animation(1);
  image.delete();
  await app.mw.afterAsync(20);
});

test('only photos can be frames', () => {
  const image = app.mw.Animation();
  expect(() => image.add_frame(app.mw.Photo(), app.mw.Compound())).toThrow('is not a photo');
  expect(image.frame_count()).toBe(0);
});
