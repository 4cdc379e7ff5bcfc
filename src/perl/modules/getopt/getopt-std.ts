// Getopt::Std.
import { declare, declareModule } from '../../declarations.js';
import { handle, STDERR, STDOUT } from '../../io/index.js';
import { BOOLEAN } from '../../value-kinds.js';
import { warn } from '../../language/errors.js';
import { type Hash, type Scalar, str } from '../../language/scalars.js';
import { ARGV, special } from '../../language/special.js';
import { findSub } from '../../packages/globs.js';
import { scalarsOf } from '../../packages/stash.js';
import { exit } from '../../toolkit/tk-functions.js';
import { isTrue } from '../callbacks.js';

declareModule('Getopt::Std', { version: '1.13' });

/** Takes the options off the front of `@ARGV`. Those that `takesValue` knows nothing of go to `refuse`. */
function takeOptions(
  into: Hash | undefined,
  takesValue: (letter: string) => boolean | undefined,
  refuse: (letter: string, rest: string) => void,
): boolean {
  let isComplete = true;
  while (/^-./s.test(str(ARGV[0]))) {
    const word = str(ARGV.shift());
    if (word === '--') break;
    const [letter, rest] = [word[1], word.slice(2)];
    const kind = takesValue(letter);
    if (kind && !rest && !ARGV.length) isComplete = false;
    const value = kind ? rest || ARGV.shift() : 1;
    if (kind === undefined) refuse(letter, rest);
    else if (into) into[letter] = value;
    else scalarsOf('main')[`opt_${letter}`] = value;
    if (!kind && rest && !(kind === undefined && /^--(help|version)$/.test(word))) ARGV.unshift(`-${rest}`);
  }
  return isComplete;
}

/** Answers `--version` and `--help` with the program's own subs, or else in a few words. */
function explainProgram(withHelp: boolean, letters: string): void {
  const { STANDARD_HELP_VERSION: isStandard, OUTPUT_HELP_VERSION: chosen } = scalarsOf('Getopt::Std');
  const output = chosen ?? (isTrue(isStandard) ? STDOUT : STDERR);
  const texts = {
    VERSION_MESSAGE: `${str(special.programName)} version ${str(scalarsOf('main').VERSION ?? '[unknown]')}\n`,
    HELP_MESSAGE: `Options: ${letters.replace(/(.)(:?)/g, (_, letter, colon) => `-${letter}${colon && ' VALUE'} `).trim()}\n`,
  };
  for (const [name, text] of Object.entries(texts).slice(0, withHelp ? 2 : 1)) {
    const own = findSub(name);
    if (own) own(output, 'Getopt::Std', '1.13', letters);
    else handle(output).printf('%s', text);
  }
  if (isTrue(isStandard)) exit(0);
}

/**
 * `Getopt::Std::getopts`. Without a hash for the results, `-x` sets `$main::opt_x`.
 *
 * @param letters Each is followed by `:` if it takes a value.
 * @category System
 */
export function getopts(letters: Scalar, into?: Hash): boolean {
  const known = str(letters).replaceAll(' ', '');
  let areKnown = true;
  const isComplete = takeOptions(
    into,
    (letter) => (known.includes(letter) ? known[known.indexOf(letter) + 1] === ':' : undefined),
    (letter, rest) => {
      if (/^-(help|version)$/.test(letter + rest)) return explainProgram(rest === 'help', known);
      warn(`Unknown option: ${letter}\n`);
      areKnown = false;
    },
  );
  return isComplete && areKnown;
}
declare('Getopt::Std::getopts', getopts, { takes: '$;$', gives: BOOLEAN, isExported: true });

/**
 * `Getopt::Std::getopt`, for which any letter is an option.
 *
 * @param letters Those that take a value.
 * @category System
 */
export function getopt(letters?: Scalar, into?: Hash): void {
  takeOptions(
    into,
    (letter) => str(letters).includes(letter),
    () => {},
  );
}
declare('Getopt::Std::getopt', getopt, { takes: ';$$', isExported: true });
