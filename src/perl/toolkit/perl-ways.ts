// Where the library's typed answers are not Perl/Tk's. Scripts converted by version 0.1 count on the typed ones.
import { isWidget } from '../../core/tree/handle.js';
import * as Tk from '../../index.js';
import { dialect } from '../../values/dialect.js';
import type { Scalar } from '../language/scalars.js';
import { textMode } from '../language/text-mode.js';
import { translatePattern } from '../patterns/translation.js';

/** Runs `change` when the program asks for Perl's strings. */
export function whenPerls(change: () => void): void {
  if (textMode.isPerls) change();
  else textMode.listeners.push(change);
}

function asPath(answer: Scalar): Scalar {
  return Array.isArray(answer) ? answer.map(asPath) : isWidget(answer) ? answer.PathName() : answer;
}

function answerWithPaths({ prototype }: Scalar, ...names: string[]): void {
  for (const name of names) {
    const method = prototype[name];
    prototype[name] = function (this: Tk.Widget, ...args: Scalar[]): Scalar {
      return asPath(method.apply(this, args));
    };
  }
}

function searchPattern(perlSource: string, perlFlags: string): RegExp | undefined {
  // A Text takes the whole match, so it could not honour this.
  if (/(?<!\\)\\K/.test(perlSource)) return undefined;
  const { source, flags } = translatePattern(perlSource, perlFlags, true);
  return new RegExp(source, flags.replace(/[gy]/g, ''));
}

whenPerls(() => {
  dialect.isPerls = true;
  dialect.patternOf = searchPattern;
  answerWithPaths(Tk.Widget, 'pathname');
  answerWithPaths(Tk.Toplevel, 'colormapwindows', 'group', 'stackorder');
});
