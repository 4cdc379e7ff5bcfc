// Small icons for lists and trees. A letter stands for a colour, and a space is transparent.
import type { Raster } from '../paint/raster.js';
import { toColor } from '../values/color.js';
import { didYouMean, TkError } from '../values/error.js';
import { pixelOf, rasterOf, TRANSPARENT } from './pixel-blocks.js';

const INKS: Record<string, string> = {
  '#': 'black',
  '.': 'white',
  '-': 'gray50',
  '+': 'gray80',
  y: '#f4d070',
  o: '#d8a838',
  b: '#3060c0',
};

const FOLDER = `
 -----
-ooooo-
-oooooo--------
-oooooooooooooo-
-..............-
-yyyyyyyyyyyyyy-
-yyyyyyyyyyyyyy-
-yyyyyyyyyyyyyy-
-yyyyyyyyyyyyyy-
-yyyyyyyyyyyyyy-
-yyyyyyyyyyyyyy-
 --------------`;

const OPEN_FOLDER = `
 ----
-oooo-
-ooooo-------
-oooooooooooo-
-oo-------------
-oo-yyyyyyyyyyy-
-o-yyyyyyyyyyyy-
-o-yyyyyyyyyyy-
--yyyyyyyyyyyy-
--yyyyyyyyyyy-
-yyyyyyyyyyyy-
-------------`;

/** Each `=` is a line of writing. */
const PAGE = `
 -------
 -.....--
 -.....-+-
 -.===.----
 -........-
 -.======.-
 -........-
 -.======.-
 -........-
 -.====...-
 -........-
 ----------`;

/** Each `|` is part of the upright stroke of a plus. */
const BOX = `
---------
-.......-
-...|...-
-...|...-
-.#####.-
-...|...-
-...|...-
-.......-
---------`;

const INFO = `
     bbbbbb
   bbbbbbbbbb
  bbbbb..bbbbb
 bbbbbb..bbbbbb
 bbbbbbbbbbbbbb
bbbbbb...bbbbbbb
bbbbbbb..bbbbbbb
bbbbbbb..bbbbbbb
bbbbbbb..bbbbbbb
bbbbbbb..bbbbbbb
bbbbbbb..bbbbbbb
 bbbbb....bbbbb
 bbbbbbbbbbbbbb
  bbbbbbbbbbbb
   bbbbbbbbbb
     bbbbbb`;

const WARNING = `
       oo
       oo
      oyyo
      oyyo
     oyyyyo
     oy##yo
    oyy##yyo
    oyy##yyo
   oyyy##yyyo
   oyyy##yyyo
  oyyyyyyyyyyo
  oyyyyyyyyyyo
 oyyyyy##yyyyyo
 oyyyyy##yyyyyo
oyyyyyyyyyyyyyyo
oooooooooooooooo`;

const CORNER = `
######
#####
####
###
##
#`;

/** Width, height, drawing (stretched to that height), and the letters that take the place of others. */
const PIXMAPS = new Map<string, [number, number, string, Record<string, string>?]>([
  ['folder', [16, 12, FOLDER]],
  ['act_fold', [16, 12, OPEN_FOLDER]],
  ['openfold', [16, 12, OPEN_FOLDER]],
  ['openfolder', [16, 12, OPEN_FOLDER]],
  ['openfile', [16, 12, OPEN_FOLDER]],
  ['winfolder', [17, 15, FOLDER]],
  ['balArrow', [6, 6, CORNER]],
  ['file', [12, 12, PAGE, { '=': '.' }]],
  ['srcfile', [12, 12, PAGE, { '=': 'b' }]],
  ['textfile', [12, 12, PAGE, { '=': '-' }]],
  ['info', [32, 32, INFO]],
  ['warning', [32, 32, WARNING]],
  ['plus', [9, 9, BOX, { '|': '#' }]],
  ['plusarm', [9, 9, BOX, { '|': '#', '.': '+' }]],
  ['minus', [9, 9, BOX, { '|': '.' }]],
  ['minusarm', [9, 9, BOX, { '|': '+', '.': '+' }]],
]);

export function builtInPixmap(id: string): Raster {
  const found = PIXMAPS.get(id);
  if (!found) throw new TkError(`unknown pixmap ID "${id}"${didYouMean(id, [...PIXMAPS.keys()])}`);
  const [width, height, drawing, swaps] = found;
  const rows = drawing.split('\n').slice(1);
  const scale = height / rows.length;
  return rasterOf({ width, height }, (at) => {
    const letter = rows[Math.floor(at / width / scale)][Math.floor((at % width) / scale)];
    const ink = INKS[swaps?.[letter] ?? letter];
    return ink ? pixelOf(toColor(ink)) : TRANSPARENT;
  });
}
