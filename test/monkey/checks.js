// What must hold whatever the monkey has done. These look behind the public API.
import { getHeapSpaceStatistics } from 'node:v8';
import { modalOf } from '../../dist/composites/dialogs/modal.js';
import { PEER } from '../../dist/core/tree/handle.js';
import { loop } from '../../dist/core/loop/loop.js';
import { Skia } from '../../dist/paint/canvaskit.js';
import { heapBytes, Surface } from '../../dist/paint/surface.js';
import { sessionIn } from '../../dist/widgets/menu/menu-session.js';

const MEGABYTE = 2 ** 20;

/** Spoils the surface first, so that a pixel which no widget paints shows as a difference. */
function repaint(backing) {
  const { suits } = Surface.prototype;
  Surface.prototype.suits = function (...size) {
    this.pixels.fill(0x12345678);
    return suits.apply(this, size);
  };
  backing.damageAll();
  loop.idletasks();
  Surface.prototype.suits = suits;
}

export function checkPictures(root, journal) {
  for (const { shell, role } of [...root[PEER].app.peers.values()]) {
    if (role !== 'toplevel' || !shell.shownWindow) continue;
    const { x, y, width, height } = shell.area;
    const read = () =>
      Buffer.from(
        shell.backing.read({ x: 0, y: 0, width: Math.min(width, 500), height: Math.min(height, 400) }).data
          .buffer,
      );
    const painted = read();
    repaint(shell.backing);
    const whole = read();
    if (painted.equals(whole)) continue;
    const at = painted.findIndex((byte, index) => byte !== whole[index]) >> 2;
    const [column, row] = [at % Math.min(width, 500), Math.floor(at / Math.min(width, 500))];
    const peer = shell.widgetAt(x + column, y + row) ?? shell.toplevel;
    const [was, is] = [painted, whole].map((pixels) => pixels.toString('hex', 4 * at, 4 * at + 3));
    journal.fault(
      `picture of ${peer.className}`,
      `${peer.path} had #${was} at ${column},${row} of its window, and a repaint gives #${is}`,
    );
  }
}

/** A grab that the library took must end when its owner is unposted; any grab, when its owner is gone. */
export function checkGrab(root, grabbers, journal) {
  const { grab } = root[PEER].app.screen.pointer;
  if (!grab) return;
  const { peer, isGlobal, admits } = grab;
  // A dialog that waits for its answer may be hidden for a while, as when its master is.
  const isWanted = grabbers.has(peer.widget) || modalOf(peer.widget)?.isShown;
  const complain = (what) => journal.fault(`${peer.className} ${what}`, `${peer.path} ${what}`);
  if (peer.isDestroyed) complain('is destroyed and has the grab');
  else if (admits && !sessionIn(peer.app)?.top.isMapped)
    complain('has the grab for a menu that is not posted');
  else if (!peer.shell.shownWindow && (isGlobal || !isWanted)) complain('is hidden and has the grab');
}

/** In megabytes, after a collection. */
export function memoryInUse() {
  globalThis.gc();
  // Compiled code grows for as long as new paths get hot, and is no leak.
  const data = getHeapSpaceStatistics().filter((space) => !space.space_name.startsWith('code'));
  const heapUsed = data.reduce((sum, space) => sum + space.space_used_size, 0);
  // The WebAssembly heap starts large. A big block lands above what is in use, which shows a small leak too.
  const probe = Skia.Malloc(Uint8Array, 16 * MEGABYTE);
  const top = probe.byteOffset;
  Skia.Free(probe);
  return {
    JavaScript: heapUsed / MEGABYTE,
    WebAssembly: heapBytes() / MEGABYTE,
    'used WebAssembly': top / MEGABYTE,
  };
}

/** After a hang the library may be in any state, and its loop must not keep the process alive. */
export function stopTheLoop() {
  loop.round = () => false;
  globalThis.setImmediate = globalThis.setTimeout = () => ({ unref() {} });
}
