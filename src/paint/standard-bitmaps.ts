import type { Xbm } from '../values/xbm.js';

function pattern(isSet: (x: number, y: number) => boolean): Xbm {
  return {
    width: 16,
    height: 16,
    bits: Uint8Array.from({ length: 256 }, (_, at) => Number(isSet(at % 16, at >> 4))),
  };
}

const BITMAPS = new Map<string, Xbm>([
  ['gray50', pattern((x, y) => (x + y) % 2 === 0)],
  ['gray25', pattern((x, y) => x % 4 === (y % 2 ? 1 : 3))],
]);

export function standardBitmap(name: string): Xbm | undefined {
  return BITMAPS.get(name);
}
