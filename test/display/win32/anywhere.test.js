// What of the win32 display can be checked on any system. The rest is `npm run test:wine`.
import { readdirSync, readFileSync } from 'node:fs';
import * as Tk from 'perltk-ts';
import { peerOf } from '../../../dist/core/tree/handle.js';
import { areaInTk, monitorAt, toDevice, toTk } from '../../../dist/display/win32/monitors.js';
import { allowedSize } from '../../../dist/display/win32/size-rules.js';

const monitor = (x, y, width, height, scale) => ({ bounds: { x, y, width, height }, scale });
const MONITORS = [
  monitor(0, 0, 3840, 2160, 2),
  monitor(3840, 0, 1920, 1080, 1),
  monitor(-2880, 100, 2880, 1620, 1.5),
];

test("each of Tk's points on a monitor leads to that monitor and back", () => {
  for (const each of MONITORS) {
    const { x, y, width, height } = areaInTk(each, each.bounds);
    for (const point of [
      { x, y },
      { x: x + 101, y: y + 33 },
      { x: x + width - 1, y: y + height - 1 },
    ]) {
      expect(monitorAt(MONITORS, point, 'tk')).toBe(each);
      const onDevice = toDevice(each, point);
      expect(toTk(monitorAt(MONITORS, onDevice, 'device'), onDevice)).toEqual(point);
    }
  }
});

test('a point between monitors belongs to the nearest', () => {
  const indexAt = (x) => MONITORS.indexOf(monitorAt(MONITORS, { x, y: 500 }, 'tk'));
  expect([2000, 3800, -900, -10].map(indexAt)).toEqual([0, 1, 2, 0]);
});

test('a dragged size keeps to the aspect ratio by its other side', () => {
  const placement = { aspect: [2, 1, 2, 1], smallest: { width: 1, height: 1 } };
  const wanted = { width: 300, height: 100 };
  expect(allowedSize(placement, wanted, 'width')).toEqual({ width: 300, height: 150 });
  expect(allowedSize(placement, wanted, 'height')).toEqual({ width: 200, height: 100 });
});

test('a menu and a popup keep to the monitor that they are on', () => {
  const mw = new Tk.MainWindow();
  peerOf(mw).app.screen.display.workAreaAt = () => ({ x: -1000, y: 50, width: 1000, height: 500 });
  const menu = mw.Menu({ menuitems: [['command', 'Cut']] });
  menu.post(-5, 0);
  expect([menu.update().rootx() + menu.width(), menu.rooty()]).toEqual([0, 50]);
  menu.unpost();
  mw.geometry('50x50+-1000+500');
  const top = mw.update().Toplevel({ width: 200, height: 200 });
  top.Popup({ popover: mw });
  expect([top.update().rootx(), top.rooty()]).toEqual([-1000, 350]);
  mw.destroy();
});

test('the modules that every system loads have nothing of it', () => {
  const folder = new URL('../../../dist/node/', import.meta.url);
  const scripts = readdirSync(folder).filter((name) => name.endsWith('js'));
  const callers = scripts.filter((name) =>
    /kernel32|user32/.test(readFileSync(new URL(name, folder), 'latin1')),
  );
  expect(callers.sort()).toEqual(['win32-display.cjs', 'win32-locks.cjs', 'win32.worker.cjs']);
});

(process.platform === 'win32' ? test.skip : test)('other systems refuse the display, and its colours', () => {
  expect(() => new Tk.MainWindow({ screen: 'win32' })).toThrow('this system is not Windows');
  const mw = new Tk.MainWindow();
  expect(() => mw.rgb('SystemButtonFace')).toThrow('unknown color name');
  mw.destroy();
});
