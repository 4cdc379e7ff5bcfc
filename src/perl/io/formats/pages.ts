// `write`, which puts the output of a format on pages.
import { declare, type Sub } from '../../declarations.js';
import { BOOLEAN } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { type Scalar, str } from '../../language/scalars.js';
import { special } from '../../language/special.js';
import { qualified } from '../../packages/stash.js';
import { current, type HandleState, stateOf } from '../handle-state.js';

const formats = new Map<string, Sub>();

/**
 * `format NAME = ...`
 *
 * @param name With its package, such as `main::STDOUT_TOP`.
 * @param lines Calls {@link formline} for each line of the format.
 * @category Files
 */
export function defineFormat(name: string, lines: Sub): void {
  formats.set(qualified(name).join('::'), lines);
}

/** The package that named it is not known here, so that of the handle is tried first, and then any. */
function formatNamed(name: string, state: HandleState): Sub | undefined {
  const [owner, bare] = qualified(name, qualified(state.name)[0]);
  const elsewhere = name === bare ? [...formats].find(([each]) => each.endsWith(`::${bare}`)) : undefined;
  return formats.get(`${owner}::${bare}`) ?? elsewhere?.[1];
}

/** The lines that a format adds to `$^A`, after those that are there. */
function linesOf(format: Sub): string[] {
  format();
  const text = str(special.accumulator);
  special.accumulator = '';
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function topOf(state: HandleState): Sub | undefined {
  const name = str(state.swap('formatTopName', []));
  const top = formatNamed(name, state);
  if (state.variables.formatTopName === undefined) return top ?? formatNamed('top', state);
  return top ?? die(`Undefined top format "${name}" called`);
}

/** What is left of a page that has no top. */
const ENDLESS = 100_000_000;

/**
 * `write`: prints one record in the format of a handle, or of the selected one.
 *
 * @category Files
 */
export function write(to: Scalar = current.selected): boolean {
  const state = stateOf(to);
  const { variables: page } = state;
  const name = str(state.swap('formatName', []));
  const lines = linesOf(formatNamed(name, state) ?? die(`Undefined format "${name}" called`));
  const output: string[] = [];
  const add = (some: string[]): void => {
    output.push(...some);
    page.linesLeft -= some.length;
  };
  for (let isFresh = false; page.linesLeft < lines.length; isFresh = true) {
    const top = topOf(state);
    if (!top) page.linesLeft = ENDLESS;
    if (!top || (isFresh && page.linesLeft <= 0)) break;
    // A record that is longer than a page is cut.
    if (isFresh) add(lines.splice(0, page.linesLeft));
    if (page.linesLeft >= 0 && page.pageNumber > 0) output.push(str(special.formFeed));
    page.linesLeft = page.linesPerPage;
    page.pageNumber++;
    add(linesOf(top));
  }
  add(lines);
  page.linesLeft = Math.max(0, page.linesLeft);
  return state.attempt((stream) => (stream.write([output.join('')]), true)) ?? false;
}
declare('write', write, { gives: BOOLEAN });
