// Matches, substitutions and `tr`.
import { translatePattern } from '../../perl/pattern.js';
import { messageOf } from '../../values/error.js';
import { isOnly, REGEX, STRING } from '../analysis/kind.js';
import { changesTarget } from '../syntax/idioms.js';
import { blockOf, type Expression, type Node, undeclared, unwrap } from '../syntax/tree.js';
import { arrow, call, quote } from './code.js';
import { template } from './operators.js';
import { cursorOf, readAndWrite } from './places.js';
import { type Printer, refuse } from './printer.js';

type Patterned = Node<'match'> | Node<'substitute'> | Node<'regex'>;
type Edit = Node<'substitute'> | Node<'transliterate'>;

/** @param isTest Only whether it matches will be asked. */
export function pattern(p: Printer, e: Patterned, isTest = false): string {
  const capture = p.program.variableOf.get(e) ?? p.program.matchParameterOf.get(e);
  const flags = e.flags.replace(/[^gimsx]/g, '') + (capture?.needsOffsets ? 'd' : '');
  const [first = ''] = e.pattern;
  const isConstant = e.pattern.every((part) => typeof part === 'string');
  try {
    const translated = translatePattern(
      e.pattern.map((part) => (typeof part === 'string' ? part : 'x')).join(''),
      flags,
      isTest,
    );
    if (isConstant) return String(new RegExp(translated.source, translated.flags));
  } catch (error) {
    refuse(e, error instanceof SyntaxError ? 'a pattern that JavaScript cannot read' : messageOf(error));
  }
  const isWhole = e.pattern.length === 1 && typeof first !== 'string';
  if (isWhole && !flags && isOnly(p.kind(first), REGEX)) return p.value(first);
  return call(
    p.use('regex'),
    isWhole ? p.value(first) : template(p, e.pattern),
    flags ? quote(flags) : undefined,
  );
}

/** A match in scalar context, as something true or false. */
export function matchTest(p: Printer, e: Node<'match'>): string {
  const capture = p.program.variableOf.get(e);
  if (!capture && !e.flags.includes('g')) return `${pattern(p, e, true)}.test(${p.text(e.target)})`;
  const found = e.flags.includes('g')
    ? call(
        `${cursorOf(p, e.target)}.next`,
        p.value(e.target),
        pattern(p, e),
        e.flags.includes('c') ? 'true' : undefined,
      )
    : `${pattern(p, e)}.exec(${p.text(e.target)})`;
  return capture ? `(${capture.outputName} = ${found})` : found;
}

export function matchList(p: Printer, e: Node<'match'>): string {
  const capture = e.flags.includes('g') ? undefined : p.program.variableOf.get(e);
  return capture
    ? `(${matchTest(p, e)}?.slice(1) ?? [])`
    : call(p.use('captures'), p.value(e.target), pattern(p, e));
}

/** A replacement of constant text and groups, in JavaScript's notation. */
function plainReplacement(p: Printer, e: Node<'substitute'>): string | undefined {
  const { replacement } = e;
  const parts =
    replacement.type === 'template'
      ? replacement.parts
      : [replacement.type === 'string' ? replacement.value : replacement];
  const own = p.program.matchParameterOf.get(e);
  const pieces = parts.map((part, at) => {
    if (typeof part === 'string') return at && /^\d/.test(part) ? undefined : part.replaceAll('$', '$$$$');
    return part.type === 'variable' && p.program.variableOf.get(part) === own && /^[1-9&]$/.test(part.name)
      ? `$${part.name}`
      : undefined;
  });
  return pieces.includes(undefined) ? undefined : quote(pieces.join(''));
}

/** The characters of one side of `tr`, with runs as ranges again. */
function characterList(characters: string): string {
  const chars = [...characters];
  const code = (at: number): number => chars[at]?.codePointAt(0) ?? NaN;
  const one = (at: number): string => chars[at].replace(/[-\\]/, '\\$&');
  let list = '';
  for (let at = 0, last = 0; at < chars.length; at = ++last) {
    while (code(last + 1) === code(last) + 1) last++;
    if (last - at < 3) last = at;
    list += last > at ? `${one(at)}-${one(last)}` : one(at);
  }
  return quote(list);
}

/** @param subject The target's value. */
function edited(p: Printer, e: Edit, subject: string): string {
  if (e.type === 'transliterate') {
    const flags = e.flags.replace('r', '');
    return call(
      p.use('tr'),
      subject,
      characterList(e.from),
      characterList(e.to),
      flags ? quote(flags) : undefined,
    );
  }
  const plain = plainReplacement(p, e);
  const text = isOnly(p.kind(e.target), STRING) ? subject : call(p.use('str'), subject);
  if (plain !== undefined) return `${text}.replace(${pattern(p, e)}, ${plain})`;
  const parameter = p.program.matchParameterOf.get(e)!;
  const ending = (value?: Expression): string[] => [`return ${value ? p.value(value) : "''"};`];
  const block = e.replacement.type === 'do' ? e.replacement.body : blockOf(e.replacement);
  const body = p.inFrame({}, () => p.body(block, ending));
  return call(
    p.use('replace'),
    subject,
    pattern(p, e),
    arrow(parameter.mentions.length ? parameter.outputName : '', body),
  );
}

/** The steps of an edit in place, and the way to read its target. */
function editSteps(p: Printer, e: Edit): { steps: string[]; subject: string } {
  const target = unwrap(e.target);
  const steps = target.type === 'assign' ? [p.value(target)] : [];
  const [write, read] = readAndWrite(p, target.type === 'assign' ? undeclared(target.target) : target);
  const capture = p.program.variableOf.get(e);
  if (capture && e.type === 'substitute') {
    steps.push(
      `${capture.outputName} = ${pattern(p, { ...e, flags: e.flags.replace('g', '') })}.exec(${p.use('str')}(${read}))`,
    );
  }
  steps.push(`${write} = ${edited(p, e, read)}`);
  return { steps, subject: read };
}

function counted(p: Printer, e: Edit, subject: string): string {
  if (e.type === 'substitute') return call(p.use('countMatches'), subject, pattern(p, e));
  return call(p.use('trCount'), subject, characterList(e.from), e.flags.includes('c') ? "'c'" : undefined);
}

export function editValue(p: Printer, e: Edit): string {
  if (e.flags.includes('r')) return edited(p, e, p.value(e.target));
  if (!changesTarget(e)) return counted(p, e, p.value(e.target));
  const { steps, subject } = editSteps(p, e);
  const count = p.temporary('changes');
  return `(${[...steps.slice(0, -1), `${count} = ${counted(p, e, subject)}`, steps.at(-1), count].join(', ')})`;
}

export function editEffect(p: Printer, e: Edit): string[] {
  return changesTarget(e) ? editSteps(p, e).steps.map((step) => `${step};`) : [`${editValue(p, e)};`];
}
