// The least that can show pixels on a local X server, for floors.mjs. It uses nothing of the library.
import { ftruncateSync, openSync, readFileSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const socket = require('x11/lib/fdpass.js').connect(`/tmp/.X11-unix/X${process.env.DISPLAY.slice(1)}`);
const Skia = await require('canvaskit-wasm')();

const SHARED_WORDS = 1 << 19;
const { fd } = socket._handle;
const input = Buffer.alloc(1 << 16);
const output = new Int32Array(1 << 16);
let length = 0;
let pixels, stride;

socket._handle.readStop();
socket._handle.setBlocking(true);
writeSync(fd, Uint16Array.of(0x6c, 11, 0, 0, 0, 0));
for (let got = 0; got < 8 + 4 * input.readUInt16LE(6);) got += readSync(fd, input, got, input.length - got);
const root = input.readUInt32LE(40 + ((input.readUInt16LE(24) + 3) & ~3) + 8 * input[29]);
const [window, pixmap, gc, segment] = [1, 2, 3, 4].map((number) => input.readUInt32LE(12) + number);

const pair = (first, second) => first | (second << 16);

function request(opcode, detail, fields, wordsToCome = 0) {
  output[length++] = pair(opcode | (detail << 8), 1 + fields.length + wordsToCome);
  for (let at = 0; at < fields.length; at++) output[length++] = fields[at];
}

function awaitReply() {
  writeSync(fd, output, 0, 4 * length);
  length = 0;
  readSync(fd, input, 0, 32, null);
  if (input[0] !== 1) throw new Error(`X error ${input[1]}`);
}

/** Waits until the server has done all that was asked. */
export function update() {
  request(43, 0, []);
  awaitReply();
}

request(98, 0, [7, ...new Int32Array(Uint8Array.from(Buffer.from('MIT-SHM\0')).buffer)]);
awaitReply();
const sharedOpcode = input[9];
const path = `/dev/shm/floors-${process.pid}`;
const [shared, theirs] = [openSync(path, 'wx+', 0o600), openSync(path, 'r+')];
unlinkSync(path);
ftruncateSync(shared, 4 * SHARED_WORDS);
socket.sendFds(Buffer.from(Int32Array.of(pair(sharedOpcode | (6 << 8), 3), segment, 1).buffer), [theirs]);

export const map = () => request(8, 0, [window]);
export const unmap = () => request(10, 0, [window]);

/** The server keeps its pixels, as the library has it do. */
export function open(width, height) {
  [pixels, stride] = [new Int32Array(width * height), width];
  request(53, 24, [pixmap, root, pair(width, height)]);
  request(1, 0, [window, root, 0, pair(width, height), 0, 0, 1, pixmap]);
  request(55, 0, [gc, root, 1 << 16, 0]);
  map();
  update();
}

export function fill(color, x, y, width, height) {
  if (width === stride) return void pixels.fill(color, y * stride, (y + height) * stride);
  for (let at = y * stride + x, end = at + height * stride; at < end; at += stride)
    pixels.fill(color, at, at + width);
}

export function bevel(x, y, width, height) {
  fill(0xffffff, x, y, width, 2);
  fill(0xffffff, x, y, 2, height);
  fill(0x808080, x, y + height - 2, width, 2);
  fill(0x808080, x + width - 2, y, 2, height);
}

const SIDE = 16;
let canvas;

/** Skia draws a shape once. It is kept as the place and the ink of each pixel that it touches. */
export function stampOf(draw) {
  canvas ??= Skia.MakeSurface(SIDE, SIDE).getCanvas();
  canvas.clear(Skia.TRANSPARENT);
  draw(canvas, new Skia.Paint());
  const { ColorType, AlphaType, ColorSpace } = Skia;
  const format = { colorType: ColorType.RGBA_8888, alphaType: AlphaType.Premul, colorSpace: ColorSpace.SRGB };
  const bytes = canvas.readPixels(0, 0, { width: SIDE, height: SIDE, ...format });
  const inked = [];
  for (let at = 0; at < SIDE * SIDE; at++)
    if (bytes[4 * at + 3]) inked.push(Math.floor(at / SIDE) * stride + (at % SIDE), 256 - bytes[4 * at + 3]);
  return Int32Array.from(inked);
}

export function stamp(inked, x, y) {
  for (let at = 0, corner = y * stride + x; at < inked.length; at += 2) {
    const to = corner + inked[at];
    const outer = (Math.imul(pixels[to] & 0xff00ff, inked[at + 1]) >>> 8) & 0xff00ff;
    pixels[to] = outer | ((((pixels[to] & 0xff00) * inked[at + 1]) >>> 8) & 0xff00);
  }
}

const file = readFileSync(require.resolve('@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf'));
const font = new Skia.Font(Skia.Typeface.MakeTypefaceFromData(file), 12);
const glyphs = [];

export function write(text, x, y) {
  for (let at = 0; at < text.length; at++) {
    glyphs[text.charCodeAt(at)] ??= stampOf((target, ink) => target.drawText(text[at], 0, 12, ink, font));
    stamp(glyphs[text.charCodeAt(at)], x + 7 * at, y);
  }
}

/** A large area is as wide as the window. */
export function send(x, y, width, height) {
  const [corner, size] = [pair(x, y), pair(width, height)];
  if (width * height > SHARED_WORDS) {
    send(x, y, width, height >> 1);
    update();
    return send(x, y + (height >> 1), width, height - (height >> 1));
  }
  if (width === stride) {
    writeSync(shared, pixels, 4 * y * stride, 4 * width * height, 0);
    request(sharedOpcode, 3, [pixmap, gc, size, 0, size, corner, 24 | (2 << 8), segment, 0]);
  } else {
    request(72, 2, [pixmap, gc, size, corner, 24 << 8], width * height);
    for (let from = y * stride + x, end = from + height * stride; from < end; from += stride)
      for (let at = from; at < from + width; at++) output[length++] = pixels[at];
  }
  return request(62, 0, [pixmap, window, gc, corner, corner, size]);
}
