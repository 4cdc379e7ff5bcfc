// Draws docs/pictures/gallery.png. Run it after a build: node docs/tools/draw-gallery.js
import { writeFileSync } from 'node:fs';
import { pictureOfProgram } from './picture.js';

const picture = await pictureOfProgram(new URL('../../examples/gallery.ts', import.meta.url));
writeFileSync(new URL('../pictures/gallery.png', import.meta.url), picture);
