import { colorAt } from '../support/application.js';
import { useExample } from '../support/example.js';

const app = useExample('drawing.ts');

function drag(tool, [x, y], ...stops) {
  const canvas = app.find('Canvas');
  app.user.click(app.find('Radiobutton', tool)).moveTo(canvas, x, y).down();
  for (const stop of stops) app.user.moveTo(canvas, ...stop);
  app.user.up();
  return canvas;
}

test('each tool draws its shape along the drag', () => {
  drag('Rectangle', [60, 50], [30, 30], [20, 10]);
  drag('Oval', [100, 20], [160, 60]);
  drag('Line', [10, 100], [50, 120], [90, 100]);
  const canvas = drag('Pencil', [200, 100], [210, 120], [230, 90]);
  expect(canvas.find('all').map((id) => [canvas.type(id), canvas.coords(id)])).toEqual([
    ['rectangle', [20, 10, 60, 50]],
    ['oval', [100, 20, 160, 60]],
    ['line', [10, 100, 90, 100]],
    ['line', [200, 100, 200, 100, 210, 120, 230, 90]],
  ]);
});

test('a shape is dragged over the others, and leaves no trace', () => {
  drag('Rectangle', [20, 20], [60, 60]);
  drag('Oval', [100, 20], [160, 80]);
  const canvas = drag('Move', [30, 30], [300, 200], [120, 40]);
  expect([canvas.find('all'), canvas.coords(1)]).toEqual([
    [2, 1],
    [110, 30, 150, 70],
  ]);
  expect([colorAt(canvas.snapshot(), 30, 30), colorAt(canvas.snapshot(), 130, 50)]).toEqual([
    '#ffffff',
    '#4682b4',
  ]);
});

test('a click draws no box, the right button deletes one shape, and Clear deletes the rest', () => {
  drag('Rectangle', [200, 200]);
  drag('Rectangle', [20, 20], [60, 60]);
  const canvas = drag('Oval', [100, 20], [160, 80]);
  app.user.moveTo(canvas, 40, 40).down(3).up(3);
  expect(canvas.find('all').map((id) => canvas.type(id))).toEqual(['oval']);
  app.user.click(app.find('Button', 'Clear'));
  expect(canvas.find('all')).toEqual([]);
});
