// Random layouts for the geometry manager `form`.
import { casesOf, place, some } from './form-containers.mjs';

function attachment(r, earlier, isEnd, lines) {
  const offset = r.int(-6, 12);
  if (earlier.length && r.chance(0.55)) return [...(r.chance(0.4) ? ['&'] : []), r.pick(earlier), offset];
  if (r.chance(0.4)) return isEnd ? -r.int(1, 20) : r.int(0, 20);
  return [`%${isEnd ? r.int(lines / 2, lines) : r.int(0, lines / 2)}`, offset];
}

function seeResized(r, { mw, see }, master, slaves) {
  mw.update();
  see(master.reqwidth(), master.reqheight(), slaves.map(place));
  master.place({ width: r.int(150, 400), height: r.int(150, 300) });
  mw.update();
  see(slaves.map(place));
}

const newSlave = (r, master) => master.Frame({ width: r.int(5, 50), height: r.int(5, 50) });

export const attachments = casesOf('attachments', (r, given) => {
  const master = given.mw.Frame(some(r, { borderwidth: r.int(1, 5) })).place({ x: 0, y: 0 });
  const lines = r.chance(0.3) ? 12 : 100;
  if (lines !== 100) master.formGrid(lines, lines);
  const slaves = [];
  for (let count = r.int(1, 6); count > 0; count--) {
    const sides = ['left', 'right', 'top', 'bottom'].map((side, at) => [side, attachment(r, slaves, at % 2, lines)]);
    const padding = some(r, { padx: r.int(0, 4), padtop: r.int(0, 4), bp: r.int(0, 4) });
    const slave = newSlave(r, master);
    slave.form({ ...some(r, Object.fromEntries(sides)), ...padding, fill: 'none' });
    slaves.push(slave);
  }
  seeResized(r, given, master, slaves);
});

export const springs = casesOf('springs', (r, given) => {
  const master = given.mw.Frame().place({ x: 0, y: 0 });
  const slaves = Array.from({ length: r.int(1, 3) }, () => newSlave(r, master));
  let weight = r.int(0, 3);
  slaves.forEach((slave, at) => {
    const options = { left: at ? slaves[at - 1] : r.int(0, 9), leftspring: weight, rightspring: (weight = r.int(1, 3)) };
    const end = at === slaves.length - 1 ? { right: ['%100', -r.int(0, 9)] } : {};
    slave.form({ ...options, ...end, ...some(r, { fill: 'x' }) });
  });
  seeResized(r, given, master, slaves);
});
