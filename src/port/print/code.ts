// Small pieces of TypeScript. Compound expressions are always put in parentheses; Prettier drops the idle ones.
import { legible } from '../syntax/source.js';
import type { Comment } from '../syntax/syntax-tree.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\' };

function escaped(text: string, keepsLines: boolean): string {
  return text.replace(/[\\\p{Cc}\p{Cs}\u2028\u2029\ufeff\xa0\xad]/gu, (char) => {
    if (keepsLines && char === '\n') return char;
    const code = char.charCodeAt(0).toString(16);
    return ESCAPES[char] ?? (code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`);
  });
}

export function quote(text: string): string {
  return `'${escaped(text, false).replaceAll("'", "\\'")}'`;
}

export function templateText(text: string, keepsLines = false): string {
  return escaped(text, keepsLines).replace(/`|\$(?=\{)/g, '\\$&');
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

export function propertyName(key: string): string {
  if (key === '__proto__') return `[${quote(key)}]`;
  return isIdentifier(key) || /^(0|[1-9]\d{0,8})$/.test(key) ? key : quote(key);
}

export function call(callee: string, ...args: (string | undefined)[]): string {
  return `${callee}(${args.filter((arg) => arg !== undefined).join(', ')})`;
}

export function isSpread(item: string): boolean {
  return item.startsWith('...');
}

/** An array of list items. One spread item is its own array. */
export function arrayOf(items: string[]): string {
  return items.length === 1 && isSpread(items[0]) ? items[0].slice(3) : `[${items.join(', ')}]`;
}

export function withoutSemicolon(statement: string): string {
  return statement.slice(0, -1);
}

export function braces(statements: string[]): string {
  return `{\n${statements.join('\n')}\n}`;
}

const NOT_AN_EXPRESSION =
  /^(\/[/*]|\{|(if|for|while|do|try|let|const|return|break|continue|throw|function)\b|\w+: )|\/\/[^\n]*$/;

/** A function, with an expression for its body where one will do. */
export function arrow(parameters: string, statements: string[]): string {
  const only = statements.length === 1 ? statements[0].replace(/^return (?=.)/, '') : undefined;
  const isExpression = only !== undefined && only.endsWith(';') && !NOT_AN_EXPRESSION.test(only);
  return `((${parameters}) => ${isExpression ? `(${withoutSemicolon(only)})` : braces(statements)})`;
}

/** The body of an `if` or a loop that Perl wrote with a modifier. */
export function clause(statements: string[]): string {
  return statements.length === 1 && !/^(\/|\w+: |(if|for|while|let|const)\b)|\/\/[^\n]*$/.test(statements[0])
    ? statements[0]
    : braces(statements);
}

/** JavaScript ends a comment at these too. */
const OTHER_LINE_BREAKS = /[\u2028\u2029\r]/g;

export function lineComments(text: string): string {
  return legible(text).replace(OTHER_LINE_BREAKS, ' ').replace(/^/gm, '// ');
}

export function commentText({ text, isPod }: Comment): string {
  if (!isPod)
    return text
      .replace(OTHER_LINE_BREAKS, ' ')
      .replace(/^#(?=[\w@])/, '# ')
      .replace('#', '//');
  const manual = text.replace(/\n=cut.*$/, '').trimEnd();
  return `/*\n${manual.replaceAll('*/', '* /')}\n*/`;
}

export function commentLines(comments: Comment[]): string[] {
  return comments.flatMap((comment) =>
    comment.followsBlankLine ? ['', commentText(comment)] : commentText(comment),
  );
}
