// Where the library's typed answers are not Perl/Tk's. Scripts converted by version 0.1 count on the typed ones.
import { dialect } from '../../values/dialect.js';
import { str } from '../language/scalars.js';
import { textMode } from '../language/text-mode.js';
import { translatePattern } from '../patterns/translation.js';

/** Runs `change` when the program asks for Perl's strings. */
export function whenPerls(change: () => void): void {
  if (textMode.isPerls) change();
  else textMode.listeners.push(change);
}

function searchPattern(perlSource: string, perlFlags: string): RegExp | undefined {
  // A Text takes the whole match, so it could not honour this.
  if (/(?<!\\)\\K/.test(perlSource)) return undefined;
  const { source, flags } = translatePattern(perlSource, perlFlags, true);
  return new RegExp(source, flags.replace(/[gy]/g, ''));
}

dialect.isLoaded = true;

whenPerls(() => {
  dialect.isPerls = true;
  dialect.patternOf = searchPattern;
  dialect.referenceText = str;
});
