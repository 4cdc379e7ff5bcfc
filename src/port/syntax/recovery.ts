// After a syntax error: finding where the next statement may start.
import type { Scanner } from './scanner.js';

/** A rough token. A quotation counts only if it ends on its line, since the error may be a lost quote. */
const TOKEN = /"(?:[^"\\\n]|\\.){0,999}"|'(?:[^'\\\n]|\\.){0,999}'|\$#|\$[;'"]|\\.|\w+|[^]/y;
const HEREDOC = /<<~?(?:"[^"\n]{0,99}"|'[^'\n]{0,99}'|[A-Z_]\w*)/y;
/** After a closing brace, these show that the statement goes on. */
const SEQUEL = /(?:else|elsif|continue|or|and|x|eq|ne)\b|[-+*/.,;:?=<>|)\][{]|&&/y;

function skipHeredoc(s: Scanner): boolean {
  const written = s.takeHere(HEREDOC);
  if (written) s.heredoc(written.replace(/^<<~?["']?|["']$/g, ''), written[2] === '~');
  return Boolean(written);
}

/**
 * Moves on from the error to the statement's semicolon, or past its last block.
 * @param from Where the statement starts in the scanner's text.
 * @param openBraces How many of its braces were open at the error.
 */
export function skipStatement(s: Scanner, from: number, openBraces: number): void {
  let depth = openBraces;
  // The semicolons in the heading of a `for` end nothing.
  const isInHeading = Boolean(s.sees(/for(?:each)?\s*\(/y, from));
  while (!s.isAtEnd() && (depth > 0 || !s.sees('}'))) {
    if (skipHeredoc(s)) continue;
    const token = s.takeHere(TOKEN);
    if (token === '{') depth++;
    else if (token === '}') depth--;
    if (depth > 0) continue;
    if (token === ';' && (!isInHeading || s.sees(/[ \t]*\n/y))) break;
    if (token !== '}') continue;
    const endsLine = s.sees(/[ \t]*(?:[\n#]|$)/y) !== undefined;
    if (!s.peek(SEQUEL) && (endsLine || s.peekWord())) break;
  }
  s.allowStatement();
}
