// Rewrites a Perl regular expression as JavaScript's. The converter uses it too, for constant patterns.

const POSIX_CLASSES: Record<string, string> = {
  alpha: 'A-Za-z',
  digit: '0-9',
  alnum: 'A-Za-z0-9',
  upper: 'A-Z',
  lower: 'a-z',
  space: '\\s',
  blank: ' \\t',
  punct: '!-\\/:-@\\[-`{-~',
  print: ' -~',
  graph: '!-~',
  cntrl: '\\x00-\\x1f\\x7f',
  xdigit: '0-9A-Fa-f',
  word: '\\w',
  ascii: '\\x00-\\x7f',
};

const ESCAPES: Record<string, string> = {
  h: '[ \\t]',
  H: '[^ \\t]',
  N: '[^\\n]',
  R: '(?:\\r\\n|[\\n\\r])',
  e: '\\x1b',
  a: '\\x07',
  E: '',
};

const PROPERTIES: Record<string, string> = {
  Alpha: 'L',
  Letter: 'L',
  Upper: 'Lu',
  Lower: 'Ll',
  Digit: 'Nd',
  Punct: 'P',
};

const ESCAPE = String.raw`\\(?:[xopP]\{[^}]*\}|N\{U\+\w+\}|[gk]\{\w+\}|k<\w+>|g\d|x[\da-fA-F]{0,2}|u[\da-fA-F]{4}|0[0-7]{0,2}|[1-3][0-7]{2}|[pPc].|[^])`;
const CLASS = String.raw`\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]\\])*\]`;
const GROUP = String.raw`\(\?#[^)]*\)|\(\?\^?[a-z]*(?:-[a-z]+)?[:)]|\(\?P?<\w+>|\(\?<?[=!]|\([?*]?`;
const TOKEN = new RegExp(String.raw`${ESCAPE}|${CLASS}|${GROUP}|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|[^]`, 'y');
const CLASS_MEMBER = new RegExp(String.raw`\[:\^?\w+:\]|${ESCAPE}|[^]`, 'g');
const CONTROLS: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

interface Translation {
  source: string;
  flags: string;
}

function codeEscape(code: number): string {
  if (code > 0xffff) return String.fromCodePoint(code);
  const digits = code.toString(16);
  return code > 0xff ? `\\u${digits.padStart(4, '0')}` : `\\x${digits.padStart(2, '0')}`;
}

/** An escape that means the same inside a class and outside. */
function plainEscape(token: string, inClass: boolean): string {
  const [, letter] = token;
  const inside = token.slice(2).replace(/^\{(U\+)?|\}$/g, '');
  if (letter === 'x' || (letter === 'N' && inside)) return codeEscape(parseInt(inside || '0', 16));
  if (letter === 'o' || /^\\(0|\d{3})/.test(token))
    return codeEscape(parseInt(letter === 'o' ? inside : token.slice(1), 8));
  const property = inside.replace(/^Is/, '');
  if (letter === 'p' || letter === 'P') return `\\${letter}{${PROPERTIES[property] ?? property}}`;
  if (letter in ESCAPES) return inClass ? ESCAPES[letter].replace(/^\[(?!\^)|\]$/g, '') : ESCAPES[letter];
  if (/[dDwWsSbBnrtfvcu1-9$()*+./?[\\\]^{|}]/.test(letter) || (inClass && letter === '-')) return token;
  return CONTROLS[letter] ?? letter;
}

function translateClass(token: string, foldsCase: boolean): string {
  const negation = token[1] === '^' ? '^' : '';
  const members = token.slice(1 + negation.length, -1).replace(CLASS_MEMBER, (member) => {
    if (member.length === 1) return CONTROLS[member] ?? (member === ']' ? '\\]' : member);
    if (member[0] === '\\') return plainEscape(member, true);
    const posix = POSIX_CLASSES[member.slice(2, -2)];
    if (!posix) throw new Error(`${member} in a pattern`);
    return posix;
  });
  const letters = foldsCase ? (members.replace(/\\./g, '').match(/[a-z](-[a-z])?/gi) ?? []) : [];
  return `[${negation}${letters.map((range) => range.toLowerCase() + range.toUpperCase()).join('')}${members}]`;
}

function withModifiers(flags: string, token: string): string {
  const [, reset, on, off = ''] = /^\(\?(\^?)([a-z]*)(?:-([a-z]+))?/.exec(token)!;
  return [...(reset ? '' : flags), ...on].filter((flag) => !off.includes(flag)).join('');
}

/** Perl's `$` also matches before a final newline. `previous` is the atom before it, with its `*` or `+`. */
function endOfText(previous: string, isLast: boolean, isTest: boolean): string {
  if (isLast && (previous === '\\s*' || previous === '\\s+')) return '$';
  return isLast && isTest ? '\\n?$' : '(?=\\n?$)';
}

/**
 * @param isTest Only whether it matches will be asked, so a final `$` may take the newline along.
 * @throws If JavaScript's regular expressions cannot say it.
 */
export function translatePattern(pattern: string, perlFlags: string, isTest = false): Translation {
  // JavaScript cannot change a flag part of the way, so there each piece is spelled out.
  const isMixed =
    /\(\?(?:\^?[a-z]*i|[a-z]*-[a-z]*i)/.test(pattern) || (perlFlags.includes('i') && pattern.includes('(?^'));
  /** The flags in each group that is open. */
  const scopes = [perlFlags];
  const extraFlags = new Set(isMixed || !perlFlags.includes('i') ? '' : 'i');
  let [source, previous] = ['', ''];

  const translate = (token: string, flags: string, isLast: boolean): string => {
    const foldsCase = isMixed && flags.includes('i');
    const beforeFinalNewline = endOfText(previous, isLast, isTest);
    if (token === '$') return flags.includes('m') ? '(?=\\n|$)' : beforeFinalNewline;
    if (token === '^') return flags.includes('m') ? '(?:^|(?<=\\n)(?!$))' : '^';
    // JavaScript's own dot stops at a carriage return too.
    if (token === '.') return flags.includes('s') ? '[\\s\\S]' : '[^\\n]';
    if (token === '\\A') return '^';
    if (token === '\\z') return '$';
    if (token === '\\Z') return beforeFinalNewline;
    if (token === '\\G' && !source) {
      extraFlags.add('y');
      return '';
    }
    if (token === '\\K' && scopes.length === 1) {
      source = `(?<=${source})`;
      return '';
    }
    if (/^\\[GKX]|^\([?*]$|^[*+?{].*\+$/.test(token)) throw new Error(`${token} in a pattern`);
    if (/^\\[gk]./.test(token))
      return token.replace(/^\\.[{<]?(\w+).?/, (_, name) =>
        /^\d/.test(name) ? `\\${name}` : `\\k<${name}>`,
      );
    if (/^\\p/i.test(token) || (token[0] === '[' && /\\p\{/i.test(token))) extraFlags.add('u');
    if (token[0] === '\\' && token.length > 1) return plainEscape(token, false);
    if (token[0] === '[' && token.length > 1) return translateClass(token, foldsCase);
    if (token.startsWith('(?#')) return '';
    if (/^\(\?[-^a-z]*\)$/.test(token)) {
      scopes[scopes.length - 1] = withModifiers(flags, token);
      return '';
    }
    if (token[0] === '(') {
      scopes.push(token.endsWith(':') ? withModifiers(flags, token) : flags);
      return token.endsWith(':') ? '(?:' : token.replace('?P', '?');
    }
    if (token === ')' && scopes.length > 1) scopes.pop();
    if (foldsCase && /^[a-z]$/i.test(token)) return `[${token.toLowerCase()}${token.toUpperCase()}]`;
    return CONTROLS[token] ?? (/^[/{}\]]$/.test(token) ? `\\${token}` : token);
  };

  for (let at = 0; at < pattern.length;) {
    const flags = scopes.at(-1)!;
    TOKEN.lastIndex = at;
    const [token] = TOKEN.exec(pattern)!;
    at += token.length;
    if (flags.includes('x') && token === '#') at = pattern.indexOf('\n', at) + 1 || pattern.length;
    else if (!(flags.includes('x') && /^\s$/.test(token))) {
      // This may change `source`, so it comes before `+=` reads that.
      const piece = translate(token, flags, at === pattern.length);
      source += piece;
      previous = /^[*+]$/.test(token) ? previous + token : token;
    }
  }
  for (const flag of 'dg') if (perlFlags.includes(flag)) extraFlags.add(flag);
  return { source: source || '(?:)', flags: [...extraFlags].sort().join('') };
}
