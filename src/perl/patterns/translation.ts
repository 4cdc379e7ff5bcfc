// Rewrites a Perl regular expression as JavaScript's. The converter uses it too, for constant patterns.
import { namedSet, propertySet, SET_OF_ESCAPE, UnsupportedPattern } from './character-sets.js';

export { UnsupportedPattern };

const ESCAPE = String.raw`\\(?:[xopP]\{[^}]*\}|N\{U\+\w+\}|[gk]\{-?\w+\}|k<\w+>|k'\w+'|g-?\d+|x[\da-fA-F]{0,2}|0[0-7]{0,2}|[1-3][0-7]{2}|[1-9]\d?|[pPc].|[^])`;
const CLASS = String.raw`\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]\\])*\]`;
const GROUP = String.raw`\(\?#[^)]*\)|\(\?\(\d+\)|\(\?\^?[a-z]*(?:-[a-z]*)?[:)]|\(\?(?:P?<\w+>|'\w+'|P=\w+\)|<?[=!]|>)|\([?*].?|\(`;
const COUNT = String.raw`(?:[*+?]|\{ *(?:\d+(?:, *\d*)?|,\d+) *\})[?+]?`;
const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|${GROUP}|${COUNT}|[^]`, 'uy');
const CLASS_MEMBER = new RegExp(String.raw`\[:\^?\w+:\]|${ESCAPE}|[^]`, 'gu');
const IS_COUNT = new RegExp(`^${COUNT}$`);
const CONTROLS: Record<string, number> = { n: 10, r: 13, t: 9, f: 12, e: 27, a: 7 };

// Groups are numbered last, since some of JavaScript's are not Perl's. Until then these stand in.
const [CAPTURE, HELPER, BACKREFERENCE] = ['\uE000', '\uE001', '\uE002'];
/** The name of the group that `\K` becomes. */
export const KEPT_FROM = '__kept';

export interface Translation {
  source: string;
  flags: string;
  /** For each of Perl's groups, from 0, the number of JavaScript's. Missing if they are the same. */
  groups?: number[];
}

function literal(code: number, isInClass: boolean): string {
  const char = String.fromCodePoint(code);
  const control = Object.keys(CONTROLS).find((letter) => CONTROLS[letter] === code && code > 8 && code < 14);
  if (control) return `\\${control}`;
  if (code > 0xffff) return `\\u{${code.toString(16)}}`;
  if (code < 32 || code > 126) return `\\u${code.toString(16).padStart(4, '0')}`.replace('u00', 'x');
  return (isInClass ? /[-^\\\][]/ : /[$()*+./?[\\\]^{|}]/).test(char) ? `\\${char}` : char;
}

/** The character that a token stands for. */
function codeOf(token: string): number {
  if (token[0] !== '\\' || token.length === 1) return token.codePointAt(0)!;
  const [, letter] = token;
  const inside = token.slice(2).replace(/^\{\s*(U\+)?|\s*\}$/g, '');
  if (letter === 'x' || (letter === 'N' && inside)) return parseInt(inside, 16) || 0;
  if (letter === 'o' || /[0-7]/.test(letter)) return parseInt(letter === 'o' ? inside : token.slice(1), 8);
  if (letter === 'c') return inside.toUpperCase().charCodeAt(0) ^ 64;
  return letter === 'b' ? 8 : (CONTROLS[letter] ?? token.codePointAt(1)!);
}

function withModifiers(flags: string, token: string): string {
  const [, reset, on, off = ''] = /^\(\?(\^?)([a-z]*)(?:-([a-z]*))?/.exec(token)!;
  return [...(reset ? '' : flags), ...on].filter((flag) => !off.includes(flag)).join('');
}

interface Group {
  opener: string;
  flags: string;
  /** Which of Perl's groups it is, if it captures. */
  number?: number;
  /** What a count would apply to is the last of these. */
  atoms: string[];
}

class Translator {
  readonly #open: Group[];
  readonly #ownFlags = new Set<string>();
  /** JavaScript cannot change a flag part of the way, nor keep it to ASCII, so then letters are spelled out. */
  readonly #foldsByHand: boolean;
  /** The groups that are known to match at least one character. */
  readonly #filled = new Set<number>();
  #captures = 0;
  #helpers = 0;

  constructor(
    readonly pattern: string,
    flags: string,
    readonly isUnicode: boolean,
  ) {
    this.#open = [{ opener: '', flags, atoms: [] }];
    const isMixed = /\(\?[-^a-z]*i/.test(pattern) || (flags.includes('i') && pattern.includes('(?^'));
    this.#foldsByHand = isMixed || (!isUnicode && /[^\0-\x7f]|\\x[89a-f]/i.test(pattern));
    for (const flag of flags.match(this.#foldsByHand ? /[dg]/g : /[dgi]/g) ?? []) this.#ownFlags.add(flag);
    if (isUnicode) this.#ownFlags.add('u');
  }

  get #group(): Group {
    return this.#open.at(-1)!;
  }

  #has(flag: string): boolean {
    return this.#group.flags.includes(flag);
  }

  /** The characters of a token such as `\w` or `[:^alpha:]`, and whether it means all others. */
  #setOf(token: string): [members: string, isNegated: boolean] | undefined {
    const isUnicode = this.isUnicode && !this.#has('a');
    const [, caret, posix] = /^\[:(\^?)(\w+)/.exec(token) ?? /^\\[pP]\{?(\^?)([^}]*)/.exec(token) ?? [];
    const isCased = this.#has('i') && /^(upper|lower)$/.test(posix);
    if (token[0] === '[' && posix) return [namedSet(isCased ? 'alpha' : posix, isUnicode), Boolean(caret)];
    if (posix) return [propertySet(posix), Boolean(caret) !== (token[1] === 'P')];
    const name = token.length === 2 && token[0] === '\\' && SET_OF_ESCAPE[token[1].toLowerCase()];
    return name ? [namedSet(name, isUnicode), /[A-Z]/.test(token)] : undefined;
  }

  /** The other cases of the letters in a range. */
  #otherCases(from: number, to: number): string {
    if (!this.#foldsByHand || !this.#has('i')) return '';
    let cases = '';
    for (let code = from; code <= Math.min(to, this.isUnicode ? 0x5ff : 0x7f); code++) {
      const char = String.fromCodePoint(code);
      const other = [char.toLowerCase(), char.toUpperCase()].find(
        (each) => each !== char && each.length === 1,
      );
      if (other) cases += literal(other.charCodeAt(0), true);
    }
    return cases;
  }

  #class(token: string): string {
    const isNegated = token[1] === '^';
    const members = token.slice(isNegated ? 2 : 1, -1).match(CLASS_MEMBER) ?? [];
    const complements: string[] = [];
    let inside = '';
    for (let at = 0; at < members.length; at++) {
      const set = this.#setOf(members[at]);
      if (set?.[1]) complements.push(`[^${set[0]}]`);
      else if (set) inside += set[0];
      else {
        const isRange = members[at + 1] === '-' && at + 2 < members.length && !this.#setOf(members[at + 2]);
        const [from, to] = [codeOf(members[at]), codeOf(members[(at += isRange ? 2 : 0)])];
        if (to < from) throw new SyntaxError('Invalid [] range');
        inside += literal(from, true) + (isRange ? `-${literal(to, true)}` : '') + this.#otherCases(from, to);
      }
    }
    if (!complements.length) return `[${isNegated ? '^' : ''}${inside}]`;
    const choices = [`[${inside}]`, ...complements].join('|');
    return isNegated ? `(?:(?!${choices})[^])` : `(?:${choices})`;
  }

  #atomic(source: string): string {
    const name = `__atom${++this.#helpers}`;
    return `(?:(?=${HELPER}?<${name}>${source}))\\k<${name}>)`;
  }

  #boundary(token: string): string {
    if (!this.isUnicode || this.#has('a')) return token;
    const word = `[${namedSet('word', true)}]`;
    const [after, before] = token === '\\b' ? '!=' : '=!';
    return `(?:(?<=${word})(?${after}${word})|(?<!${word})(?${before}${word}))`;
  }

  #escape(token: string): string | undefined {
    const [, reference] = /^(?:\\[gk][{<']?|\(\?P=|\\(?=[1-9]\d?$))(-?\w+)/.exec(token) ?? [];
    if (reference && !/^-?\d/.test(reference)) return `\\k<${reference}>`;
    const number = Number(reference) < 0 ? this.#captures + 1 + Number(reference) : Number(reference);
    if (number < 10 || number <= this.#captures) return `${BACKREFERENCE}${number};`;
    if (token === '\\G' && !this.#open.some(({ atoms }) => atoms.length))
      return (this.#ownFlags.add('y'), '');
    if (token === '\\K') return (this.#ownFlags.add('d'), `${HELPER}?<${KEPT_FROM}>)`);
    if (token === '\\G') throw new UnsupportedPattern('\\G in the middle of a pattern');
    if (token === '\\b' || token === '\\B') return this.#boundary(token);
    return {
      '\\A': '^',
      '\\z': '$',
      '\\Z': '(?=\\n?$)',
      '\\N': '[^\\n]',
      '\\R': `(?:\\r\\n|(?!\\r\\n)[${namedSet('vertical', this.isUnicode)}])`,
      '\\X': this.isUnicode ? '(?:\\r\\n|[^]\\p{M}*)' : '(?:\\r\\n|[^])',
      '\\E': '',
    }[token];
  }

  #atom(token: string): string {
    if (token === '$') return this.#has('m') ? '(?=\\n|$)' : '(?=\\n?$)';
    if (token === '^') return this.#has('m') ? '(?:^|(?<=\\n)(?!$))' : '^';
    // JavaScript's own dot stops at a carriage return too.
    if (token === '.') return this.#has('s') ? '[^]' : '[^\\n]';
    if (token === '[') throw new SyntaxError('Unmatched [');
    if (token === '\\') throw new SyntaxError('Trailing \\');
    if (token[0] === '[') return this.#class(token);
    const set = this.#setOf(token);
    if (set) return `[${set[1] ? '^' : ''}${set[0]}]`;
    const special = token.length > 1 ? this.#escape(token) : undefined;
    if (special !== undefined) return special;
    const code = codeOf(token);
    const cases = this.#otherCases(code, code);
    return cases ? `[${literal(code, true)}${cases}]` : literal(code, false);
  }

  #count(token: string): void {
    const { atoms } = this.#group;
    const atom = atoms.at(-1) === '|' ? undefined : atoms.pop();
    if (atom === undefined && token[0] === '{') return void atoms.push(token.replace(/[{}]/g, '\\$&'));
    if (atom === undefined) throw new SyntaxError('Quantifier follows nothing');
    const count = token.replaceAll(' ', '').replace('{,', '{0,');
    const whole = /^(\(\?<?[=!]|[$^]$|\\[bB]$|$)/.test(atom) ? `(?:${atom})` : atom;
    atoms.push(/.\+$/.test(count) ? this.#atomic(whole + count.slice(0, -1)) : whole + count);
  }

  #enter(token: string): void {
    const { flags } = this.#group;
    if (token.startsWith('(?#')) return;
    if (token.startsWith('(?(') && token.length > 3)
      return void this.#open.push({ opener: token, flags, atoms: [] });
    if (token.endsWith(')')) return void (this.#group.flags = withModifiers(flags, token));
    const name = /^\(\?P?[<'](\w+)/.exec(token)?.[1];
    let opener = token;
    if (name || (token === '(' && !this.#has('n'))) {
      this.#captures++;
      opener = name ? `${CAPTURE}?<${name}>` : CAPTURE;
    } else if (token === '(' || token.endsWith(':')) opener = '(?:';
    else if (!/^\(\?(<?[=!]|>)$/.test(token)) throw new UnsupportedPattern(`${token}...) in a pattern`);
    this.#open.push({
      opener,
      number: opener[0] === CAPTURE ? this.#captures : undefined,
      flags: token.endsWith(':') ? withModifiers(flags, token) : flags,
      atoms: [],
    });
  }

  /** In JavaScript a group that took no part matches nothing, and only so can it match at the very end. */
  #conditional(number: number, atoms: string[]): string {
    if (!this.#filled.has(number))
      throw new UnsupportedPattern('a condition on a group that may be empty in a pattern');
    const bar = [...atoms, '|'].indexOf('|');
    const isUnset = `[^]*$${BACKREFERENCE}${number};)`;
    return `(?:(?!${isUnset}${atoms.slice(0, bar).join('')}|(?=${isUnset}${atoms.slice(bar + 1).join('')})`;
  }

  #leave(): void {
    if (this.#open.length === 1) throw new SyntaxError('Unmatched )');
    const { opener, atoms, number } = this.#open.pop()!;
    if (
      number &&
      !atoms.includes('|') &&
      atoms.some((atom) => /^(\\\W|\[(\\.|[^\]])+\]|[^$^\\])\+?$/.test(atom))
    )
      this.#filled.add(number);
    if (opener.startsWith('(?('))
      return void this.#group.atoms.push(this.#conditional(parseInt(opener.slice(3)), atoms));
    this.#group.atoms.push(opener === '(?>' ? this.#atomic(atoms.join('')) : `${opener}${atoms.join('')})`);
  }

  run(): Translation {
    const { pattern } = this;
    for (let at = 0; at < pattern.length;) {
      TOKEN.lastIndex = at;
      const [token] = TOKEN.exec(pattern)!;
      at += token.length;
      if (this.#has('x') && token === '#') at = pattern.indexOf('\n', at) + 1 || pattern.length;
      else if (this.#has('x') && /^[\t-\r ]$/.test(token)) continue;
      else if (token[0] === '(' && !token.startsWith('(?P=')) this.#enter(token);
      else if (token === ')') this.#leave();
      else if (IS_COUNT.test(token)) this.#count(token);
      else this.#group.atoms.push(token === '|' ? token : this.#atom(token));
    }
    if (this.#open.length > 1) throw new SyntaxError('Unmatched (');
    const marked = this.#group.atoms.join('');
    const openers = [...marked].filter((char) => char === CAPTURE || char === HELPER);
    const groups = [0, ...openers.flatMap((char, at) => (char === CAPTURE ? at + 1 : []))];
    const source = marked
      .replace(new RegExp(`${BACKREFERENCE}(\\d+);(?=(\\d?))`, 'g'), (_, number: string, digit: string) => {
        if (!groups[Number(number)]) throw new SyntaxError('Reference to nonexistent group');
        return `\\${groups[Number(number)]}${digit && '(?:)'}`;
      })
      .replace(new RegExp(`[${CAPTURE}${HELPER}]`, 'g'), '(');
    const flags = [...this.#ownFlags].sort().join('');
    return { source: source || '(?:)', flags, groups: openers.includes(HELPER) ? groups : undefined };
  }
}

/** Whether a pattern follows Unicode's rules whatever text it is matched against. */
export function isAlwaysUnicode(pattern: string, flags: string): boolean {
  return flags.includes('u') || /[^\0-\xff]|\\[pP]|\\N\{|\\x\{0*[1-9a-fA-F]\w{2}|\(\?\^?u/.test(pattern);
}

/** @throws A `SyntaxError` where Perl would refuse it too, or else an {@link UnsupportedPattern}. */
export function translatePattern(pattern: string, flags: string, isUnicode: boolean): Translation {
  return new Translator(pattern, flags, isUnicode).run();
}
