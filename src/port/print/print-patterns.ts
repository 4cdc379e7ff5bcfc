// Matches, substitutions and `tr`.
import { NAMES_PERLS_PROPERTY } from '../../perl/patterns/character-sets.js';
import { isOnly, REGEX, STRING } from '../../perl/value-kinds.js';
import { isAlwaysUnicode, translatePattern, UnsupportedPattern } from '../../perl/patterns/translation.js';
import { changesTarget } from '../syntax/idioms.js';
import { blockOf, type Expression, type Node, undeclared, unwrap } from '../syntax/syntax-tree.js';
import { arrow, call, quote } from './code.js';
import { cursorOf, isAssignable, isNoticed, touched, readAndWrite } from './print-places.js';
import { type Printer, refuse } from './printer.js';
import { literal, spelledBy } from './print-strings.js';

type Patterned = Node<'match'> | Node<'substitute'> | Node<'regex'>;
type Edit = Node<'substitute'> | Node<'transliterate'>;

/** The pattern as JavaScript's own, if that reads the same and means the same. */
function plainLiteral(source: string, flags: string): string | undefined {
  const isSame =
    /^(?:\\[^\w\s]|\\[ntrfdAz1-9]|\[\^(?![^\]]*\](?![*+]))|\[\^(?:\\[^\w\s]|\\[ntrfd]|[ -[^-~])*\][*+]|[ -#%-\-/-[\]-~])*$/;
  if (
    /[^gid]/.test(flags) ||
    !isSame.test(source) ||
    /\(\?(?![:=!]|<[=!])|\[:|[*+?}]\+|\{,|\[\^?\]/.test(source) ||
    /\[\^[^\]]*\](?![*+])/.test(source)
  )
    return undefined;
  const translated = translatePattern(source, flags, false);
  return String(new RegExp(translated.source.replaceAll(/(?<!\\)\[0-9\]/g, '\\d'), translated.flags));
}

/** The text of a pattern between the backquotes of `re`. */
function rawText(p: Printer, text: string): string {
  const escaped = (raw: string): string =>
    raw.replace(/\\[^]|`|\$\{|[^\n\t -~\xa1-\u{10ffff}]|[\u2028\u2029\p{Cs}]/gu, (token) => {
      const char = token.replace(/^\\(?=.)/su, '');
      if (token === '${' || token === '`') return token === '`' ? '\\`' : '$(?:){';
      return /[\n\t -~]/.test(char) ? token : `\\x{${char.codePointAt(0)!.toString(16)}}`;
    });
  return spelledBy(text)
    ? text
        .split(/([\x80-\xff]+)/)
        .map((part, at) => (at % 2 ? `\${${literal(p, part)}}` : escaped(part)))
        .join('')
    : escaped(text);
}

/** @param isUsedHere It is a `regex` that is only matched, and never becomes text. */
export function pattern(p: Printer, e: Patterned, isUsedHere = e.type !== 'regex'): string {
  const { features } = p.program;
  const isUnicode =
    p.pragmas.features.has('unicode_strings') &&
    !/[al]/.test(e.flags) &&
    /\\[wWbBsS]|\[:/.test(e.pattern.join());
  const wantsOffsets = features.has('@-') || features.has('@+');
  const flags = e.flags.replace(/[^gimsxnau]/g, '') + (isUnicode ? 'u' : '') + (wantsOffsets ? 'd' : '');
  const [first = ''] = e.pattern;
  const isConstant = e.pattern.every((part) => typeof part === 'string');
  const source = e.pattern.map((part) => (typeof part === 'string' ? part : '(?:)')).join('');
  if (NAMES_PERLS_PROPERTY.test(source)) p.unit.remark('perl', e, 'Unicode::UCD');
  try {
    const translated = translatePattern(source, flags, isAlwaysUnicode(source, flags));
    new RegExp(translated.source, translated.flags);
    const plain = isConstant && source && isUsedHere && plainLiteral(source, flags);
    if (plain) return plain;
  } catch (error) {
    const isUnsupported = error instanceof UnsupportedPattern && !source.includes('(?(?:)');
    if (isUnsupported && e.type !== 'regex') refuse(e, error.message);
    // A `qr` throws only where it is used, which may be never.
    if (isUnsupported) p.unit.remark('todo', e, error.message);
    else if (isConstant)
      refuse(e, `a pattern that cannot be read: ${(error as Error).message.replace(/.*: /s, '')}`);
  }
  if (!source && e.type !== 'regex')
    p.unit.remark(
      'todo',
      e,
      'an empty pattern matches everything here, where Perl repeats the last one that matched',
    );
  if (e.pattern.length === 1 && typeof first !== 'string')
    return !flags && isOnly(p.kind(first), REGEX)
      ? p.value(first)
      : p.call('regex', p.value(first), flags ? quote(flags) : undefined);
  return `${p.use('re')}\`/${e.pattern.map((part) => (typeof part === 'string' ? rawText(p, flags.includes('x') ? part : part.replace(/(?<!\\)\n/g, '\\n')) : `\${${p.value(part)}}`)).join('')}/${flags}\``;
}

function usesCursor(e: Node<'match'>): boolean {
  return e.flags.includes('g') || String(e.pattern[0]).startsWith('\\G');
}

/** Has the match kept for `$1`, if anything reads that. */
function kept(p: Printer, e: Expression, found: string): string {
  const name = p.program.variableOf.get(e)?.outputName;
  if (!name || !p.program.keepingMatches.has(e)) return name ? `(${name} = ${found})` : found;
  const tried = p.temporary('found');
  return `((${tried} = ${found}) && (${name} = ${tried}))`;
}

function execution(p: Printer, e: Node<'match'>): string {
  if (e.isOnce) refuse(e, 'm?...?, which matches only once');
  if (!usesCursor(e)) return `${pattern(p, e)}.exec(${p.text(e.target)})`;
  return call(
    `${cursorOf(p, e.target)}.next`,
    p.value(e.target),
    pattern(p, e),
    e.flags.includes('c') ? 'true' : undefined,
  );
}

/** Whether nothing is wanted of a match but whether there is one. */
export function isPlainTest(p: Printer, e: Node<'match'>): boolean {
  return !p.program.variableOf.has(e) && !usesCursor(e) && !e.isOnce;
}

/** A match in scalar context, as something true or false. */
export function matchTest(p: Printer, e: Node<'match'>): string {
  return isPlainTest(p, e) ? `${pattern(p, e)}.test(${p.text(e.target)})` : kept(p, e, execution(p, e));
}

export function matchEffect(p: Printer, e: Node<'match'>): string {
  const name = p.program.variableOf.get(e)?.outputName;
  return name && p.program.keepingMatches.has(e)
    ? `${name} = ${execution(p, e)} ?? ${name};`
    : `${matchTest(p, e)};`;
}

export function matchList(p: Printer, e: Node<'match'>): string {
  const name = p.program.variableOf.get(e)?.outputName;
  if (!e.flags.includes('g'))
    return name || usesCursor(e)
      ? p.call('groupsOf', kept(p, e, execution(p, e)))
      : p.call('captures', p.value(e.target), pattern(p, e));
  const found = p.unusedName('found');
  const keep = name && `(${found}) => (${name} = ${found})`;
  if (p.program.variableOf.get(unwrap(e.target))?.cursor)
    return call(
      `${cursorOf(p, e.target)}.rest`,
      p.value(e.target),
      pattern(p, e),
      String(e.flags.includes('c')),
      keep,
    );
  return p.call('captures', p.value(e.target), pattern(p, e), keep);
}

/** A replacement of constant text and groups, in JavaScript's notation. */
function plainReplacement(p: Printer, e: Node<'substitute'>, groupCount: number): string | undefined {
  const { replacement } = e;
  const parts =
    replacement.type === 'template'
      ? replacement.parts
      : [replacement.type === 'string' ? replacement.value : replacement];
  const pieces = parts.map((part, at) => {
    if (typeof part === 'string') return at && /^\d/.test(part) ? undefined : part.replaceAll('$', '$$$$');
    return part.type === 'variable' &&
      part.sigil === '$' &&
      (part.name === '&' || (/^[1-9]$/.test(part.name) && Number(part.name) <= groupCount))
      ? `$${part.name}`
      : undefined;
  });
  return pieces.includes(undefined) ? undefined : literal(p, pieces.join(''));
}

/** The replacement, as text or as a function of each match. */
function replacer(p: Printer, e: Node<'substitute'>): string {
  if (e.replacement.type === 'string') return p.value(e.replacement);
  const parameter = p.program.givenMatchOf.get(e)!;
  const block = e.replacement.type === 'do' ? e.replacement.body : blockOf(e.replacement);
  const body = p.inFrame({ context: "'scalar'" }, () =>
    p.body(block, { result: (value) => (value ? p.value(value) : "''") }),
  );
  return arrow(parameter.mentionedIn.size ? parameter.outputName : '', body);
}

/** The characters of one side of `tr`, with runs as ranges again. */
function characterList(p: Printer, characters: string): string {
  const chars = [...characters];
  const code = (at: number): number => chars[at]?.codePointAt(0) ?? NaN;
  const one = (at: number): string => chars[at].replace(/[-\\]/, '\\$&');
  let list = '';
  for (let at = 0, last = 0; at < chars.length; at = ++last) {
    while (code(last + 1) === code(last) + 1) last++;
    if (last - at < 3) last = at;
    list += last > at ? `${one(at)}-${one(last)}` : one(at);
  }
  return literal(p, list);
}

/** @param subject The target's value. */
function edited(p: Printer, e: Edit, subject: string): string {
  if (e.type === 'transliterate') {
    const flags = e.flags.replace('r', '');
    return p.call(
      'tr',
      subject,
      characterList(p, e.from),
      characterList(p, e.to),
      flags ? quote(flags) : undefined,
    );
  }
  const code = pattern(p, e);
  const groupCount = code.startsWith('/')
    ? new RegExp(`${code.slice(1, code.lastIndexOf('/'))}|`).exec('')!.length - 1
    : 0;
  const plain =
    code.startsWith('/') && isOnly(p.kind(e.target), STRING) ? plainReplacement(p, e, groupCount) : undefined;
  return plain
    ? `${subject}.replace(${code}, ${plain})`
    : p.call(e.flags.includes('r') ? 'replace' : 'replaced', subject, code, replacer(p, e));
}

/** What comes first, if the target is an assignment, and the place that is edited. */
function editedPlace(p: Printer, e: Edit): { first: Expression[]; target: Expression } {
  const target = unwrap(e.target);
  if (!isAssignable(target)) refuse(e, 'an edit of something that cannot be assigned to');
  return target.type === 'assign' && p.shapes.isPure(undeclared(target.target))
    ? { first: [target], target: undeclared(target.target) }
    : { first: [], target };
}

export function editValue(p: Printer, e: Edit): string {
  const counted = (subject: string): string =>
    p.call(
      'trCount',
      subject,
      characterList(p, (e as Node<'transliterate'>).from),
      e.flags.includes('c') ? "'c'" : undefined,
    );
  const name = p.program.variableOf.get(e)?.outputName;
  if (e.flags.includes('r') && !name) return edited(p, e, p.value(e.target));
  if (e.type === 'transliterate' && !changesTarget(e)) return counted(p.value(e.target));
  const [text, found] = [p.unusedName('changed'), p.unusedName('found')];
  if (e.type === 'substitute' && e.flags.includes('r')) {
    const result = p.temporary('text');
    return `(${p.call('substitute', `(${result} = ${p.text(e.target)})`, pattern(p, e), replacer(p, e), `(${text}, ${found}) => ([${result}, ${name}] = [${text}, ${found}])`)}, ${result})`;
  }
  const { first, target } = editedPlace(p, e);
  const [write, read] = readAndWrite(p, target);
  const steps = first.map((each) => p.value(each));
  const [subject, store] = write.startsWith('(target') ? [write, read] : [read, write];
  if (e.type === 'substitute') {
    const keep = name
      ? `(${text}, ${found}) => { ${store} = ${text}; ${name} = ${found}; }`
      : `(${text}) => (${store} = ${text})`;
    steps.push(
      p.call(
        'substitute',
        isNoticed(p, target) ? touched(p, target) : subject,
        pattern(p, e),
        replacer(p, e),
        keep,
      ),
    );
  } else {
    const count = p.temporary('changes');
    steps.push(`${count} = ${counted(subject)}`, `${count} && (${store} = ${edited(p, e, read)})`, count);
  }
  return `(${steps.join(', ')})`;
}

export function editEffect(p: Printer, e: Edit): string[] {
  if (!changesTarget(e) || p.program.variableOf.has(e)) return [`${editValue(p, e)};`];
  const { first, target } = editedPlace(p, e);
  const before = first.flatMap((each) => p.effect(each));
  const [write, read] = readAndWrite(p, target);
  const isGuarded = e.type === 'transliterate' && isNoticed(p, target);
  return [...before, `${isGuarded ? `if (${read} !== undefined) ` : ''}${write} = ${edited(p, e, read)};`];
}
