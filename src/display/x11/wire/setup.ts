// What a server says of itself when it lets a program in.
import type { Size } from '../../../values/rect.js';

/** How the screen's pixels are laid out in an image. */
export interface Visual {
  readonly depth: number;
  readonly isTrueColor: boolean;
  /** Red, green and blue. */
  readonly masks: readonly number[];
  readonly bitsPerPixel: number;
  /** Each row is padded to a multiple of so many bits. */
  readonly rowPadding: number;
  readonly isBigEndian: boolean;
}

export interface Setup extends Size {
  readonly vendor: string;
  readonly release: number;
  readonly idBase: number;
  readonly idMask: number;
  /** In words. */
  readonly longestRequest: number;
  readonly root: number;
  readonly millimetres: Size;
  readonly visual: Visual;
}

const ACCEPTED = 1;
const TRUE_COLOR = 4;

/** The offsets of a screen's visuals, and of what follows the screen. */
function visualsOf(bytes: Buffer, screen: number): { visuals: number[]; end: number } {
  const visuals: number[] = [];
  let at = screen + 40;
  for (let depths = bytes[screen + 39]; depths > 0; depths--) {
    const count = bytes.readUInt16LE(at + 2);
    at += 8;
    for (let left = count; left > 0; left--, at += 24) visuals.push(at);
  }
  return { visuals, end: at };
}

export function parseSetup(bytes: Buffer, screenNumber: number): Setup {
  if (bytes[0] !== ACCEPTED)
    throw new Error(
      `its server refused: ${bytes
        .toString('latin1', 8)
        .replace(/[\s\0]+/g, ' ')
        .trim()}`,
    );
  if (screenNumber >= bytes[28]) throw new Error(`its server has no screen ${screenNumber}`);
  const [short, word] = [bytes.readUInt16LE.bind(bytes), bytes.readUInt32LE.bind(bytes)];
  const formats = 40 + ((short(24) + 3) & ~3);
  let screen = formats + 8 * bytes[29];
  for (let skipped = 0; skipped < screenNumber; skipped++) screen = visualsOf(bytes, screen).end;
  const depth = bytes[screen + 38];
  const visual = visualsOf(bytes, screen).visuals.find((at) => word(at) === word(screen + 32))!;
  const format = Array.from({ length: bytes[29] }, (_, at) => formats + 8 * at).find(
    (at) => bytes[at] === depth,
  )!;
  return {
    vendor: bytes.toString('latin1', 40, 40 + short(24)),
    release: word(8),
    idBase: word(12),
    idMask: word(16),
    longestRequest: short(26),
    root: word(screen),
    width: short(screen + 20),
    height: short(screen + 22),
    millimetres: { width: short(screen + 24), height: short(screen + 26) },
    visual: {
      depth,
      isTrueColor: bytes[visual + 4] === TRUE_COLOR,
      masks: [8, 12, 16].map((at) => word(visual + at)),
      bitsPerPixel: bytes[format + 1],
      rowPadding: bytes[format + 2],
      isBigEndian: bytes[30] !== 0,
    },
  };
}
