import { environment } from '../host/process.js';
import { TkError } from '../values/error.js';
import { clamp, numberIn } from '../values/scalar.js';

const LARGEST_SCALE = 4;

/** What `PERLTK_SCALE` asks for. It overrules the screen's own density. */
export function scaleSetting(): number | undefined {
  const text = environment('PERLTK_SCALE');
  const scale = numberIn(text);
  if (text === undefined || (scale !== undefined && scale >= 1 && scale <= LARGEST_SCALE)) return scale;
  throw new TkError(`bad PERLTK_SCALE "${text}": must be a number from 1 to ${LARGEST_SCALE}`);
}

/** A density that is hardly above 1 is not worth uneven pixels. */
export function usableScale(ratio: number): number {
  return ratio >= 1.1 ? clamp(ratio, 1, LARGEST_SCALE) : 1;
}
