// How a program under `perltk run` ends when nothing catches its error.
import { caught, Death, reporting } from '../perl/language/errors.js';
import { Unwinding } from '../perl/language/jumps.js';
import { integer, str } from '../perl/language/scalars.js';
import { special } from '../perl/language/special.js';
import { textMode } from '../perl/language/text-mode.js';
import { messageOf } from '../values/error.js';
import { errorReport, userFrames } from '../values/user-frames.js';

/** Perl's exit status after `die`, unless a system call or a child has failed. */
const DIED = 255;

/** @param isPerl The program is Perl, converted as it was started. */
export function endWith(error: unknown, isPerl: boolean): never {
  if (error instanceof Death) {
    reporting.write(str(error.payload));
    const status = integer(special.osError) || (integer(special.childStatus) >> 8) & DIED;
    process.exit((textMode.isPerls && status) || DIED);
  }
  if (messageOf(error).endsWith('\n')) process.stderr.write(messageOf(error));
  else if (!(error instanceof Error) || !userFrames(error).length) throw error;
  else if (isPerl && !(error instanceof Unwinding) && !process.env.PERLTK_STACK)
    reporting.write(str(caught(error)));
  else console.error(errorReport(error));
  process.exit(isPerl || messageOf(error).endsWith('\n') ? DIED : 1);
}
