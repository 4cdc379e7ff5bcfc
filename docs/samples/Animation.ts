import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const light = mw.Animation();
for (const color of ['red', 'orange', 'green']) {
  const frame = mw.Photo();
  frame.put(color, { to: [0, 0, 40, 40] });
  light.add_frame(frame);
}
mw.Label({ image: light }).pack();
light.start_animation(2000);
await Tk.MainLoop();
