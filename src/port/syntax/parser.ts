// The way in to the parser.
import { readExpression } from './parse-expressions.js';
import { type ParseOptions, Reading } from './reading.js';
import { Misreading, Scanner } from './scanner.js';
import type { Source } from './source.js';
import { readStatements } from './parse-statements.js';
import { type Block, node, type Script, statementOf } from './syntax-tree.js';

export { DEFAULT_PRAGMAS } from './pragmas.js';
export type { ParseOptions };

const SAMPLE_LENGTH = 2000;

/** A script may have a control character in a string, and anything after its end, but not this many. */
function isBinary(text: string): boolean {
  const [sample] = text.slice(0, SAMPLE_LENGTH).split(/__(?:END|DATA)__/);
  const controls = [...sample].filter((char) => char < '\t' || (char > '\r' && char < '\x1a'));
  return controls.length > 4 + sample.length / 32;
}

function readFile(s: Scanner): Block {
  const body = readStatements(s);
  while (!s.isAtEnd()) {
    const start = s.start();
    const problem = 'this "}" closes nothing';
    if (s.reading.options.isStrict) s.fail(problem);
    s.take('}');
    const expression = node('unsupported', s.since(start), { reason: `syntax error: ${problem}` });
    const stray = statementOf({ type: 'expression', expression }, expression);
    body.statements.push({ ...stray, before: body.comments, pragmas: s.pragmas });
    const rest = readStatements(s);
    for (const statement of rest.statements) body.statements.push(statement);
    body.comments = rest.comments;
  }
  return { ...body, ...s.since(0) };
}

/** The handle of `__END__` is `main::DATA`, whatever the package. */
function dataOf(s: Scanner): Script['data'] {
  const marker = s.sees(/__(?:END|DATA)__[^\n]*\n?/y, s.end);
  if (!marker) return undefined;
  const text = s.reading.source.characters(s.text.slice(s.end + marker.length), false);
  return { text, pragmas: marker.startsWith('__END') ? { ...s.pragmas, package: 'main' } : s.pragmas };
}

/**
 * A statement that cannot be read becomes an `unsupported` expression, unless `options.isStrict`.
 * @throws A `PerlSyntaxError`, and nothing else but what the callbacks throw.
 */
export function parse(source: Source, options: ParseOptions = {}): Script {
  if (!options.isStrict && isBinary(source.text)) throw source.error(0, 'the file is not text');
  const grammar = { expression: readExpression, statements: readStatements };
  const s = new Scanner(new Reading(source, options), grammar, source.text);
  try {
    return { body: readFile(s), data: dataOf(s) };
  } catch (error) {
    throw error instanceof Misreading ? source.error(error.offset, error.reason) : error;
  }
}
