import { encodePng } from '../../paint/raster.js';
import { charactersOf, joined, startsWith, viewOf } from './bytes.js';
import { brokenImage, decodeWithSkia, type Format } from './format.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const SIZE_AT = 16;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
/** The rest is left out, so that no colour profile changes the pixels. */
const NEEDED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

let remainders: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  remainders ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = remainders[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum;
}

/** Skia shows what it can of a damaged file without saying so, so the chunks are checked here. */
function checkedEssentials(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  const kept = [bytes.subarray(0, SIGNATURE.length)];
  for (let at = SIGNATURE.length; at + CHUNK_OVERHEAD <= bytes.length;) {
    const end = at + CHUNK_OVERHEAD + view.getUint32(at);
    if (end > bytes.length) break;
    const type = charactersOf(bytes.subarray(at + 4, at + 8));
    if (NEEDED_CHUNKS.includes(type)) {
      if (crc32(bytes.subarray(at + 4, end - 4)) !== view.getInt32(end - 4)) break;
      kept.push(bytes.subarray(at, end));
    }
    if (type === 'IEND') return joined(kept);
    at = end;
  }
  throw brokenImage('PNG');
}

export const png: Format = {
  names: ['png'],
  recognizes: (bytes) => startsWith(bytes, SIGNATURE),
  read(bytes) {
    const essentials = checkedEssentials(bytes);
    if (essentials.length < SIZE_AT + 8) throw brokenImage('PNG');
    const view = viewOf(essentials);
    return decodeWithSkia('PNG', essentials, {
      width: view.getUint32(SIZE_AT),
      height: view.getUint32(SIZE_AT + 4),
    });
  },
  write: encodePng,
};
