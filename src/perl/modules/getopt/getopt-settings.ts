// How Getopt::Long is configured. Old scripts set its variables themselves, so those hold the settings.
import { declareModule } from '../../declarations.js';
import { die } from '../../language/errors.js';
import { type Hash, type Scalar, str } from '../../language/scalars.js';
import { variablesOf } from '../package-variables.js';

declareModule('Getopt::Long', {
  version: '2.52',
  variables: ['$REQUIRE_ORDER', '$PERMUTE', '$RETURN_IN_ORDER'],
});

export const [REQUIRE_ORDER, PERMUTE] = [0, 1];
const [WITH_PLUS, WITHOUT_PLUS] = ['(--|-|\\+)', '(--|-)'];

function defaults(isPosix = process.env.POSIXLY_CORRECT !== undefined): Hash {
  return {
    autoabbrev: Number(!isPosix),
    getopt_compat: Number(!isPosix),
    genprefix: isPosix ? WITHOUT_PLUS : WITH_PLUS,
    order: isPosix ? REQUIRE_ORDER : PERMUTE,
    longprefix: '(--)',
    ignorecase: 1,
    bundling: 0,
    bundling_values: 0,
    gnu_compat: 0,
    passthrough: 0,
  };
}

export const settings = variablesOf('Getopt::Long', {
  ...defaults(),
  REQUIRE_ORDER,
  PERMUTE,
  RETURN_IN_ORDER: 2,
});

/** What each word does, given 1, or 0 if it has `no_` before it. */
const WORDS: Record<string, (on: number) => Hash> = {
  default: (on) => (on ? defaults() : {}),
  posix_default: (on) => defaults(Boolean(on)),
  auto_abbrev: (on) => ({ autoabbrev: on }),
  getopt_compat: (on) => ({ getopt_compat: on, genprefix: on ? WITH_PLUS : WITHOUT_PLUS }),
  gnu_compat: (on) => ({ gnu_compat: on, bundling: 0, bundling_values: 1 }),
  gnu_getopt: (on) =>
    on ? { ...WORDS.getopt_compat(0), ...WORDS.bundling(1), gnu_compat: 1, order: PERMUTE } : {},
  auto_version: (on) => ({ auto_version: on }),
  auto_help: (on) => ({ auto_help: on }),
  ignore_case: (on) => ({ ignorecase: on }),
  ignore_case_always: (on) => ({ ignorecase: 2 * on }),
  bundling: (on) => ({ bundling: on, ...(on && { bundling_values: 0 }) }),
  bundling_override: (on) => ({ bundling: 2 * on, ...(on && { bundling_values: 0 }) }),
  bundling_values: (on) => ({ bundling_values: on, ...(on && { bundling: 0 }) }),
  require_order: (on) => ({ order: on ? REQUIRE_ORDER : PERMUTE }),
  permute: (on) => ({ order: on ? PERMUTE : REQUIRE_ORDER }),
  pass_through: (on) => ({ passthrough: on }),
  debug: (on) => (on ? die('Getopt::Long: "debug" is not supported') : {}),
};

function changesFor(word: string): Hash {
  const [, key, pattern] = /^(prefix|prefix_pattern|long_prefix_pattern)=(.+)$/is.exec(word) ?? [];
  if (key === 'prefix') return { genprefix: `(${pattern.replace(/\W/g, '\\$&')})` };
  if (key) return { [/^long/i.test(key) ? 'longprefix' : 'genprefix']: `(${pattern})` };
  const [, negation, given] = /^(no_?)?(.*)/s.exec(word.toLowerCase())!;
  const spellings = (name: string): string[] => [
    name,
    name.replace('_', ''),
    name.replace(/^auto_(?=help|version)|(?<=default)$/, (found) => (found ? '' : 's')),
  ];
  const name = Object.keys(WORDS).find((each) => spellings(each).includes(given));
  return name
    ? WORDS[name](Number(!negation))
    : die(`Getopt::Long: unknown or erroneous config parameter "${word}"`);
}

/**
 * `Getopt::Long::Configure`. It returns the settings as they were, and can be given those to put them back.
 *
 * @category System
 */
export function configureGetopt(...words: Scalar[]): Scalar {
  const before = [{ auto_help: undefined, auto_version: undefined, ...settings }];
  for (const word of words) Object.assign(settings, Array.isArray(word) ? word[0] : changesFor(str(word)));
  return before;
}
