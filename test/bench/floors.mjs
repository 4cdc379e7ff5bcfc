// node floors.mjs NAME: the part of a workload that no Node program drawing with CanvasKit could leave out.
// It uses nothing of the library, and prints the milliseconds taken. `compare.mjs --floors` runs it.
import { readFileSync, readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect } from 'node:net';

const require = createRequire(import.meta.url);
const Skia = await require('canvaskit-wasm')();

const handle = connect(`/tmp/.X11-unix/X${process.env.DISPLAY.slice(1)}`)._handle;
const input = Buffer.alloc(1 << 16);
handle.setBlocking(true);
writeSync(handle.fd, Uint16Array.of(0x6c, 11, 0, 0, 0, 0));
for (let got = 0; got < 8 + 4 * input.readUInt16LE(6);)
  got += readSync(handle.fd, input, got, input.length - got);
const root = input.readUInt32LE(40 + ((input.readUInt16LE(24) + 3) & ~3) + 8 * input[29]);
const [window, pixmap, gc] = [1, 2, 3].map((number) => input.readUInt32LE(12) + number);

const pair = (first, second) => first | (second << 16);
const request = (opcode, detail, ...fields) => [pair(opcode | (detail << 8), 1 + fields.length), ...fields];
const picture = (width, height) =>
  request(72, 2, window, gc, pair(width, height), 0, 24 << 8, ...Array(width * height).fill(-1));
const [map, unmap] = [8, 10].map((opcode) => request(opcode, 0, window));

/** Gives a function that sends those requests, and waits until the server has done them. */
function roundTrip(...requests) {
  const words = Int32Array.from([...requests, request(43, 0)].flat());
  return () => {
    writeSync(handle.fd, words);
    readSync(handle.fd, input);
    if (input[0] !== 1) throw new Error(`X error ${input[1]}`);
  };
}

function drawText(text, width, height) {
  const file = readFileSync(require.resolve('@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf'));
  const font = new Skia.Font(Skia.Typeface.MakeTypefaceFromData(file), 12);
  const canvas = Skia.MakeSurface(width, height).getCanvas();
  canvas.clear(Skia.WHITE);
  canvas.drawText(text, 2, 14, new Skia.Paint(), font);
}

function repeat(count, ...steps) {
  for (let left = count; left > 0; left--) for (const step of steps) step();
}

const size = pair(150, 630);
roundTrip(
  request(53, 24, pixmap, root, size),
  request(1, 0, window, root, 0, size, 0, 0, 1, pixmap),
  request(55, 0, gc, root, 0),
  map,
)();
const [slider, entry, hide] = [
  roundTrip(picture(30, 15)),
  roundTrip(map, picture(150, 21)),
  roundTrip(unmap),
];

const floors = {
  startup: () => (drawText('Hello', 60, 28), slider()),
  create: () => (drawText('item 0123456789', 1200, 800), slider()),
  scale: () => repeat(2000, slider),
  menu: () => repeat(200, entry, hide),
};

const start = performance.now();
floors[process.argv[2]]();
console.log(performance.now() - start);
process.exit(0);
