// A regular expression that keeps Perl's text and Perl's meaning.
import { die, notPorted } from '../language/errors.js';
import { AS_TEXT, packageNames, type Scalar, str } from '../language/scalars.js';
import { isDecoded, textMode } from '../language/text-mode.js';
import {
  isAlwaysUnicode,
  KEPT_FROM,
  type Translation,
  translatePattern,
  UnsupportedPattern,
} from './translation.js';

/** Takes out the groups that only the translation has, and moves the start to where `\K` was. */
function withPerlsGroups(match: RegExpExecArray, groups: number[]): RegExpExecArray {
  const kept = match.indices?.groups?.[KEPT_FROM]?.[0];
  if (kept !== undefined) {
    match[0] = match[0].slice(kept - match.index);
    match.index = match.indices![0]![0] = kept;
  }
  for (const list of [match, match.indices] as Scalar[][])
    list?.splice(0, Infinity, ...groups.map((at) => list[at]));
  for (const name of Object.keys(match.groups ?? {})) if (name.startsWith('__')) delete match.groups![name];
  return match;
}

export class Pattern extends RegExp {
  readonly #groups?: number[];
  /** The same pattern for text that has been decoded. */
  #unicode?: RegExp;

  static override get [Symbol.species](): RegExpConstructor {
    return RegExp;
  }

  constructor(
    readonly perlSource: string,
    readonly perlFlags: string,
  ) {
    const { source, flags, groups }: Translation = translatePattern(
      perlSource,
      perlFlags,
      isAlwaysUnicode(perlSource, perlFlags),
    );
    super(source, flags);
    this.#groups = groups;
  }

  #forUnicode(): RegExp {
    const { source, flags } = translatePattern(this.perlSource, this.perlFlags, true);
    return new RegExp(source, flags);
  }

  override exec(text: string): RegExpExecArray | null {
    let match: RegExpExecArray | null;
    if (this.unicode || !textMode.isPerls || !isDecoded(text)) match = super.exec(text);
    else {
      const other = (this.#unicode ??= this.#forUnicode());
      other.lastIndex = this.lastIndex;
      match = other.exec(text);
      this.lastIndex = other.lastIndex;
    }
    return match && this.#groups ? withPerlsGroups(match, this.#groups) : match;
  }

  [AS_TEXT](): string {
    const flags = [...'uamsixn'].filter((flag) => this.perlFlags.includes(flag)).join('');
    const endsInComment = flags.includes('x') && /#[^\n]*$/.test(this.perlSource);
    return `(?^${flags}:${this.perlSource}${endsInComment ? '\n' : ''})`;
  }
}
packageNames.set(Pattern, 'Regexp');

/** A pattern that cannot be translated. A program may keep it, and put it in others, but not match with it. */
function unusable(source: string, flags: string, reason: string): Pattern {
  const refusal = { get: () => notPorted(reason) };
  return Object.defineProperties(new Pattern('(?!)', ''), {
    perlSource: { value: source },
    perlFlags: { value: flags },
    exec: refusal,
    flags: refusal,
    source: refusal,
  });
}

const MOST_KEPT = 1000;
const compiled = new Map<string, Pattern>();

/**
 * A pattern that is made while the program runs, from Perl's text and flags.
 *
 * @category Patterns
 */
export function regex(pattern: Scalar, flags = ''): RegExp {
  if (pattern instanceof Pattern) {
    const added = flags.replace(/[^dg]/g, '');
    return added ? regex(pattern.perlSource, pattern.perlFlags + added) : pattern;
  }
  if (pattern instanceof RegExp && /^[dg]*$/.test(flags)) return new RegExp(pattern, pattern.flags + flags);
  const source = str(pattern);
  const key = `${flags}/${source}`;
  if (compiled.size > MOST_KEPT) compiled.clear();
  try {
    if (!compiled.has(key)) compiled.set(key, new Pattern(source, flags));
  } catch (error) {
    if (error instanceof UnsupportedPattern) return unusable(source, flags, error.message);
    die(
      `${(error as Error).message.replace(/.*: /s, '')} in regex; marked by <-- HERE in m/${source} <-- HERE /`,
    );
  }
  const found = compiled.get(key)!;
  found.lastIndex = 0;
  return found;
}

/**
 * A pattern as Perl writes it, with its slashes and flags: `` re`/^\s*${prefix}(.*)$/i` ``. It is for where
 * JavaScript would read `.`, `$`, `\w` or `\s` differently.
 *
 * @category Patterns
 */
export function re({ raw }: TemplateStringsArray, ...values: Scalar[]): RegExp {
  let whole = raw[0];
  for (let at = 0; at < values.length; at++) whole += str(values[at]) + raw[at + 1];
  const end = whole.lastIndexOf('/');
  return regex(whole.slice(1, end), whole.slice(end + 1));
}
