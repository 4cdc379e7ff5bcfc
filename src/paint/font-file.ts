// Reads what CanvasKit does not tell about a TrueType or OpenType file, without loading all of it.
import type { ReadRange } from '../host/system-fonts.js';

export interface FontIdentity {
  readonly family: string;
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

const LONGEST_TABLE = 1 << 22;

function viewOf(read: ReadRange, offset: number, length: number): DataView {
  const bytes = read(offset, Math.min(length, LONGEST_TABLE));
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function tagAt(view: DataView, at: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((byte) => view.getUint8(at + byte)));
}

/** Throws if the table is missing. Of a collection, the first font counts. */
function table(read: ReadRange, tag: string): DataView {
  const header = viewOf(read, 0, 16);
  const start = tagAt(header, 0) === 'ttcf' ? header.getUint32(12) : 0;
  const directory = viewOf(read, start + 12, 16 * viewOf(read, start, 6).getUint16(4));
  for (let at = 0; at < directory.byteLength; at += 16) {
    if (tagAt(directory, at) === tag)
      return viewOf(read, directory.getUint32(at + 8), directory.getUint32(at + 12));
  }
  throw new RangeError(`no ${tag} table`);
}

const FAMILY_NAME = 1;
const MACINTOSH = 1;
const ENGLISH = [0, 0x409];

function familyName(names: DataView): string {
  let family = '';
  for (let index = 0; index < names.getUint16(2); index++) {
    const [platform, , language, kind, length, offset] = [0, 1, 2, 3, 4, 5].map((field) =>
      names.getUint16(6 + 12 * index + 2 * field),
    );
    if (kind !== FAMILY_NAME || (family && !ENGLISH.includes(language))) continue;
    const bytes = new Uint8Array(names.buffer, names.byteOffset + names.getUint16(4) + offset, length);
    family = new TextDecoder(platform === MACINTOSH ? 'latin1' : 'utf-16be').decode(bytes);
  }
  return family;
}

/** Throws if the file is not a font. */
export function identifyFont(read: ReadRange): FontIdentity {
  const style = table(read, 'head').getUint16(44);
  return {
    family: familyName(table(read, 'name')),
    isBold: Boolean(style & 1),
    isItalic: Boolean(style & 2),
  };
}

/** The ranges of code points that the font has glyphs for, as first and last in turn. */
export function coveredRanges(read: ReadRange): number[] {
  const map = table(read, 'cmap');
  const starts = Array.from({ length: map.getUint16(2) }, (_, index) => map.getUint32(8 + 8 * index));
  const ranges: number[] = [];
  const wide = starts.find((start) => map.getUint16(start) === 12);
  const narrow = starts.find((start) => map.getUint16(start) === 4);
  if (wide !== undefined) {
    for (let group = 0; group < map.getUint32(wide + 12); group++) {
      ranges.push(map.getUint32(wide + 16 + 12 * group), map.getUint32(wide + 20 + 12 * group));
    }
  } else if (narrow !== undefined) {
    const listLength = map.getUint16(narrow + 6);
    for (let at = 0; at < listLength; at += 2) {
      ranges.push(map.getUint16(narrow + 16 + listLength + at), map.getUint16(narrow + 14 + at));
    }
  }
  return ranges;
}
