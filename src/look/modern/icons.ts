// Smooth pictures in place of the built-in bitmaps and pixmaps, and those of the file dialog.
import type { Painter } from '../../paint/painter.js';
import { Stencil } from '../../paint/stencil.js';
import { type Color, toColor, WHITE } from '../../values/color.js';
import type { Rect } from '../../values/rect.js';
import { half } from '../../values/scalar.js';
import type { Icon } from '../look.js';

export const CHEVRONS = {
  down: new Stencil(12, 'M2.5 4.5L6 8L9.5 4.5', 1.5),
  up: new Stencil(12, 'M2.5 7.5L6 4L9.5 7.5', 1.5),
  right: new Stencil(12, 'M4.5 2.5L8 6L4.5 9.5', 1.5),
  smallDown: new Stencil(10, 'M2 3.5L5 6.5L8 3.5', 1.4),
  smallUp: new Stencil(10, 'M2 6.5L5 3.5L8 6.5', 1.4),
};

export function drawCentred(painter: Painter, stencil: Stencil, area: Rect, color: Color): void {
  stencil.draw(
    painter,
    area.x + half(area.width - stencil.side),
    area.y + half(area.height - stencil.side),
    color,
  );
}

/** A layer without a colour has that of the text. */
type Layer = readonly [Stencil, Color?];

function icon(...layers: Layer[]): Icon {
  const { side } = layers[0][0];
  return {
    width: side,
    height: side,
    draw: (painter, x, y, ink) =>
      layers.forEach(([stencil, color]) => stencil.draw(painter, x, y, color ?? ink)),
  };
}

const disc = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

const sign = (outline: string, color: Color, pen = 0): Layer => [new Stencil(32, outline, pen), color];
const small = (outline: string, color?: string, pen = 0): Layer => [
  new Stencil(16, outline, pen),
  color ? toColor(color) : undefined,
];
const lined = (outline: string): Icon => icon(small(outline, undefined, 1.2));

const [BLUE, RED, AMBER, SOOT] = ['#1f74dc', '#dc3434', '#f5b921', '#2a2100'].map(toColor);
const ROUND = disc(16, 16, 15);

const question = icon(
  sign(ROUND, BLUE),
  sign('M11.7 12.3a4.4 4.4 0 1 1 6.6 3.8c-1.5 .9-2.3 1.4-2.3 2.7', WHITE, 2.6),
  sign(disc(16, 23.6, 1.75), WHITE),
);

const FOLDER_BACK = small(
  'M1 3.5a1.5 1.5 0 0 1 1.5-1.5h3.2l1.8 2h6a1.5 1.5 0 0 1 1.5 1.5v6.5h-14z',
  '#3a82d8',
);
const folder = icon(
  FOLDER_BACK,
  small('M1 6h14v6.5a1.5 1.5 0 0 1-1.5 1.5h-11a1.5 1.5 0 0 1-1.5-1.5z', '#7db8f5'),
);
const openFolder = icon(
  FOLDER_BACK,
  small('M3.4 7h12.6l-1.7 6a1.4 1.4 0 0 1-1.3 1h-10.6a1.2 1.2 0 0 1-1.2-1.5z', '#7db8f5'),
);

const SHEET = 'M4.5 1.5h4.8l4.2 4.2v7.8a1 1 0 0 1-1 1h-8a1 1 0 0 1-1-1v-11a1 1 0 0 1 1-1z';
const PAGE = [small(SHEET, '#f8f8fa'), small(`${SHEET}M9.5 1.8v3.7h3.7`, '#85858e', 1)];
const page = (lines: string): Icon => icon(...PAGE, small('M6 8.5h5M6 11.5h5', lines, 1));

const [opened, closed] = [icon([CHEVRONS.down]), icon([CHEVRONS.right])];
const nothing: Icon = { width: 0, height: 0, draw() {} };

export const ICONS: ReadonlyMap<string, Icon> = new Map(
  Object.entries({
    error: icon(sign(ROUND, RED), sign('M11 11L21 21M21 11L11 21', WHITE, 2.8)),
    info: icon(sign(ROUND, BLUE), sign('M16 15V23', WHITE, 2.8), sign(disc(16, 9.6, 1.9), WHITE)),
    warning: icon(
      sign('M13.4 4.1a3 3 0 0 1 5.2 0l12 21a3 3 0 0 1-2.6 4.4h-24a3 3 0 0 1-2.6-4.4z', AMBER),
      sign('M16 11.5V18.5', SOOT, 2.8),
      sign(disc(16, 23.8, 1.8), SOOT),
    ),
    hourglass: icon([new Stencil(20, 'M5 2.5h10M5 17.5h10M6 2.5v2.5l8 10v2.5M14 2.5v2.5l-8 10v2.5', 1.4)]),
    question,
    questhead: question,
    'browse-arrow': opened,
    ...Object.fromEntries(['nw', 'ne', 'sw', 'se'].map((corner) => [`balloon-${corner}`, nothing])),

    folder,
    winfolder: folder,
    act_fold: openFolder,
    openfold: openFolder,
    openfolder: openFolder,
    openfile: openFolder,
    file: icon(...PAGE),
    srcfile: page('#3a82d8'),
    textfile: page('#85858e'),
    plus: closed,
    plusarm: closed,
    minus: opened,
    minusarm: opened,

    home: lined('M2.5 7.2L8 2.3l5.5 4.9v5.3a1 1 0 0 1-1 1h-2.5v-4h-4v4h-2.5a1 1 0 0 1-1-1z'),
    desktop: lined(
      'M2.5 2.5h11a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1v-7a1 1 0 0 1 1-1zM8 11.5v2M5 13.5h6',
    ),
    documents: lined(`${SHEET}M6 8.5h5M6 11.5h5`),
    downloads: lined('M8 2.5v7.5M4.8 7L8 10.2L11.2 7M3 13.5h10'),
    drive: lined(
      'M2.5 8.5h11a1 1 0 0 1 1 1v3a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1v-3a1 1 0 0 1 1-1zM2 8.8L4 3.5h8l2 5.3M11 11h1',
    ),
    place: lined('M1.5 3.5a1 1 0 0 1 1-1h3.2l1.8 2h6a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1z'),
    up: icon(small('M8 13V3.2M3.7 7.4L8 3.1l4.3 4.3', undefined, 1.5)),
  } satisfies Record<string, Icon>),
);
