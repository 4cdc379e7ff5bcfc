interface Token {
  readonly isStar?: boolean;
  matches(character: string): boolean;
}

function characterClass(members: string): Token {
  const ranges = [...members.matchAll(/(.)(?:-(.))?/gsu)].map(([, from, to = from]) => [from, to].sort());
  return { matches: (character) => ranges.some(([low, high]) => character >= low && character <= high) };
}

function tokensOf(pattern: string): Token[] {
  return [...pattern.matchAll(/\[([^\]]*)\]?|\\(.)|./gsu)].map(([token, members, escaped]) => {
    if (members !== undefined) return characterClass(members);
    if (token === '*' || token === '?') return { isStar: token === '*', matches: () => true };
    return { matches: (character) => character === (escaped ?? token) };
  });
}

/** A test for Tk's patterns: `*`, `?`, `[a-z]` and `\x`. A regular expression could take exponential time. */
export function globMatcher(pattern: string): (text: string) => boolean {
  const tokens = tokensOf(pattern);
  return (text) => {
    const characters = [...text];
    let next = 0;
    let retry: { next: number; at: number } | undefined;
    for (let at = 0; at < characters.length;) {
      if (tokens[next]?.isStar) retry = { next: ++next, at };
      else if (tokens[next]?.matches(characters[at])) [next, at] = [next + 1, at + 1];
      else if (retry) [next, at] = [retry.next, ++retry.at];
      else return false;
    }
    return tokens.slice(next).every((token) => token.isStar);
  };
}
