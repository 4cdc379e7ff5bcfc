// The recorded pictures have X11's jagged edges, so they are compared here with anti-aliasing turned off.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as Tk from 'perltk-ts';
import { robot } from 'perltk-ts/testing';
import cases from '../../reference/cases/canvas-look.mjs';
import { difference } from '../../reference/lib/difference.mjs';
import { runCase } from '../../reference/lib/run-case.mjs';

const suite = fileURLToPath(new URL('../../reference', import.meta.url));
const recorded = JSON.parse(readFileSync(`${suite}/recorded/canvas-look/seen.json`, 'utf8'));

test.each(Object.keys(cases))('%s', (name) => {
  const jagged = (given) => {
    const makeCanvas = given.mw.Canvas.bind(given.mw);
    given.mw.Canvas = (options) => makeCanvas({ ...options, antialias: false });
    cases[name](given);
  };
  expect(difference(suite, 'canvas-look', recorded[name], runCase(Tk, jagged, robot))).toBeUndefined();
});
