// The syntax tree of a Perl program. What Perl leaves implicit (`$_`, the `@_` of `shift`) is filled in.

export interface Span {
  start: number;
  end: number;
}

export type Sigil = '$' | '@' | '%';

/** Literal text, and the expressions between. */
export type Parts = (string | Expression)[];

export interface Parameter {
  target: Node<'variable'>;
  fallback?: Expression;
}

interface Pattern {
  /** The text keeps its backslashes. */
  pattern: Parts;
  flags: string;
}

interface Expressions {
  /** A whole number from 2^53 up to 2^64 is a `bigint`. `text` spells it for JavaScript. */
  number: { value: number | bigint; text: string };
  /** `value` has Perl's characters: without `use utf8`, one for each byte of the file. */
  string: { value: string; isHeredoc?: boolean };
  template: { parts: Parts; isHeredoc?: boolean };
  /** A bareword: a class, a file handle, or text in a script without `strict`. */
  word: { name: string };
  /** The sigil is that of the whole variable: `$a[0]` holds `@a`. */
  variable: { sigil: Sigil; name: string };
  typeglob: { name: string };
  /** `*name{CODE}` */
  globSlot: { glob: Expression; key: Expression };
  declare: { keyword: 'my' | 'our' | 'state'; target: Expression };
  local: { target: Expression };
  element: { container: Expression; index: Expression };
  entry: { container: Expression; key: Expression };
  slice: { of: 'array' | 'hash' | 'list' | 'pairs'; container: Expression; keys: Expression };
  lastIndex: { container: Expression };
  deref: { sigil: Sigil | '*'; operand: Expression };
  ref: { operand: Expression };
  /** `\&name`, and the operand of `defined &name` and `goto &name`. */
  subRef: { name: string };
  /** The same for `&$code` and `&{...}`, where the operand may be a name. */
  codeRef: { operand: Expression };
  list: { items: Expression[] };
  array: { items: Expression[] };
  hash: { items: Expression[] };
  sub: { body: Block; signature?: Parameter[]; prototype?: string; attributes?: string[] };
  /**
   * `lead` stands before the arguments with no comma: the handle of `print`, or the program of `system`.
   * Only `map`, `grep` and `sort` have a `block`; that of any other call is its first argument, a `sub`.
   */
  call: { name: string; args: Expression[]; block?: Block; lead?: Expression; hasAmpersand?: boolean };
  apply: { callee: Expression; args: Expression[] };
  method: { invocant: Expression; name: string; dynamic?: Expression; args: Expression[] };
  unary: { op: '!' | '-' | '~' | '~.'; operand: Expression };
  step: { op: '++' | '--'; operand: Expression; isPrefix: boolean };
  binary: { op: string; left: Expression; right: Expression };
  logical: { op: '&&' | '||' | '//'; left: Expression; right: Expression };
  /** `op` is empty for a plain `=`. */
  assign: { op: string; target: Expression; value: Expression };
  ternary: { test: Expression; then: Expression; otherwise: Expression };
  regex: Pattern;
  /** `isOnce` is for `m?...?`, which matches only once between calls of `reset`. */
  match: Pattern & { target: Expression; isOnce?: boolean };
  substitute: Pattern & { target: Expression; replacement: Expression };
  transliterate: { target: Expression; from: string; to: string; flags: string };
  do: { body: Block };
  eval: { body: Block };
  return: { value?: Expression };
  /** `break` and `continue` are those of `given`. */
  jump: { keyword: 'next' | 'last' | 'redo' | 'break' | 'continue'; label?: string };
  /** A label is a `string`. */
  goto: { target: Expression };
  unsupported: { reason: string };
}

export type Node<Type extends keyof Expressions> = Span & { type: Type } & Expressions[Type];
export type Expression = { [Type in keyof Expressions]: Node<Type> }[keyof Expressions];
export type NodeFields<Type extends keyof Expressions> = Expressions[Type];

export interface Comment {
  start: number;
  text: string;
  isPod?: boolean;
  followsCode: boolean;
  followsBlankLine: boolean;
}

export interface Block extends Span {
  statements: Statement[];
  /** Those after the last statement. */
  comments: Comment[];
}

export interface Branch {
  test: Expression;
  body: Block;
}

interface LoopBody {
  body: Block;
  /** The `continue` block. */
  continuation?: Block;
  isModifier?: boolean;
}

/** What `use` and `no` have put in force at some place. Statements share one object until it changes. */
export interface Pragmas {
  readonly package: string;
  /** `lifted` is after `no strict`, where a script means to use names as references. */
  readonly strictRefs: 'on' | 'off' | 'lifted';
  readonly strictVars: boolean;
  readonly integer: boolean;
  readonly bytes: boolean;
  readonly utf8: boolean;
  /** Those of `use feature`, and those that `use v5.12` and its like bring. */
  readonly features: ReadonlySet<string>;
  /** The layers of `use open`. */
  readonly inputLayers: string;
  readonly outputLayers: string;
}

interface Statements {
  expression: { expression: Expression };
  if: { branches: Branch[]; otherwise?: Block; isModifier?: boolean };
  /** `while`, and the `for` with three parts. */
  loop: LoopBody & { init?: Expression; test?: Expression; step?: Expression };
  doWhile: { test: Expression; body: Block };
  foreach: LoopBody & { item: Expression; list: Expression };
  block: { body: Block; phase?: string };
  given: { subject: Expression; body: Block };
  /** Without a test, it is `default`. */
  when: { test?: Expression; body: Block };
  try: { body: Block; error?: Node<'declare'>; handler?: Block; cleanup?: Block };
  /** The sub calls `formline` for each line of the picture. */
  format: { name: string; sub: Node<'sub'> };
  function: { name: string; sub: Node<'sub'> };
  package: { name: string };
  /** `use 5.010` has no module. `args` is empty for `use Module ()`. */
  use: { module: string; version?: string; args?: Expression[]; isNegated: boolean };
  empty: object;
}

interface Surroundings extends Span {
  /** Missing on a statement that was made up, which has those of the one around it. */
  pragmas?: Pragmas;
  label?: string;
  before: Comment[];
  /** Comments inside the statement but in none of its blocks. */
  within: Comment[];
  after?: Comment;
  followsBlankLine: boolean;
}

export type StatementOf<Type extends keyof Statements> = Surroundings & { type: Type } & Statements[Type];
export type Statement = { [Type in keyof Statements]: StatementOf<Type> }[keyof Statements];
export type BareStatement = {
  [Type in keyof Statements]: { type: Type } & Statements[Type];
}[keyof Statements];

/** Whatever a walk of the tree comes upon. */
export type TreeNode = Expression | Statement;

/** `$a[0]` or `$h{key}`. */
export type Member = Node<'element'> | Node<'entry'>;

export interface Script {
  body: Block;
  /** The bytes after `__DATA__` or `__END__`, and what is in force there. */
  data?: { text: string; pragmas: Pragmas };
}

export function node<Type extends keyof Expressions>(
  type: Type,
  { start, end }: Span,
  fields: Expressions[Type],
): Node<Type> {
  return { type, start, end, ...fields } as unknown as Node<Type>;
}

/** `$_` */
export function topic(span: Span): Node<'variable'> {
  return node('variable', span, { sigil: '$', name: '_' });
}

export function negated(operand: Expression): Expression {
  return node('unary', operand, { op: '!', operand });
}

export function statementOf(bare: BareStatement, { start, end }: Span): Statement {
  return { ...bare, start, end, before: [], within: [], followsBlankLine: false };
}

export function blockOf(expression: Expression): Block {
  const statements = [statementOf({ type: 'expression', expression }, expression)];
  return { start: expression.start, end: expression.end, statements, comments: [] };
}

/** Changes a node in place, so that its parent holds the new one. */
export function become(old: TreeNode, fresh: object): void {
  const fields = { ...fresh };
  for (const key of Object.keys(old)) delete (old as unknown as Record<string, unknown>)[key];
  Object.assign(old, fields);
}

/** The members of a list, with nested lists opened up. */
export function flatten(expressions: readonly Expression[]): Expression[] {
  if (!expressions.some(({ type }) => type === 'list')) return expressions.slice();
  return expressions.flatMap((each) => (each.type === 'list' ? flatten(each.items) : [each]));
}

/** Without the parentheses around it. */
export function unwrap(expression: Expression): Expression {
  return expression.type === 'list' && expression.items.length === 1
    ? unwrap(expression.items[0])
    : expression;
}

/** Without its `my`, `our` or `local`. */
export function undeclared(expression: Expression): Expression {
  return expression.type === 'declare' || expression.type === 'local' ? expression.target : expression;
}

export function literalText(expression: Expression | undefined): string | undefined {
  const bare = expression && unwrap(expression);
  if (bare?.type === 'string') return bare.value;
  return bare?.type === 'number' ? String(bare.value) : undefined;
}

/** @param name With its sigil. */
export function isVariable(found: TreeNode | undefined, name: string): boolean {
  return found?.type === 'variable' && found.sigil === name[0] && found.name === name.slice(1);
}

/** Whether it calls one of these built-in functions. The narrow type keeps "no" from ruling out all calls. */
export function isCall(
  found: TreeNode | undefined,
  ...names: string[]
): found is Node<'call'> & { hasAmpersand: false } {
  return found?.type === 'call' && !found.hasAmpersand && names.includes(found.name);
}

export function isMember(found: TreeNode): found is Member {
  return found.type === 'element' || found.type === 'entry';
}

/** `@` or `%` if the expression is a whole array or hash. */
export function aggregateSigil(expression: Expression): '@' | '%' | undefined {
  const bare = undeclared(expression);
  if (bare.type !== 'variable' && bare.type !== 'deref') return undefined;
  return bare.sigil === '@' || bare.sigil === '%' ? bare.sigil : undefined;
}

/** Whether assigning to it is a list assignment. */
export function isListTarget(target: Expression): boolean {
  const bare = undeclared(target);
  return bare.type === 'list' || bare.type === 'slice' || aggregateSigil(bare) !== undefined;
}

/** Calls `test` on everything below `root` until it says yes. `skip` keeps it out of a branch. */
export function contains(
  root: object,
  test: (found: TreeNode) => boolean,
  skip?: (found: TreeNode) => boolean,
): boolean {
  if ((root as Expression).type) {
    if (test(root as Expression)) return true;
    if (skip?.(root as Expression)) return false;
  }
  if (Array.isArray(root))
    return root.some((child) => typeof child === 'object' && contains(child, test, skip));
  for (const key in root) {
    const child: unknown = root[key as keyof object];
    if (typeof child === 'object' && child && key !== 'pragmas' && contains(child, test, skip)) return true;
  }
  return false;
}

/** Calls `visit` on everything below `root`, parents first. */
export function walk(
  root: object,
  visit: (found: TreeNode) => unknown,
  skip?: (found: TreeNode) => boolean,
): void {
  contains(root, (found) => (visit(found), false), skip);
}

export function isSub(found: TreeNode): boolean {
  return found.type === 'sub';
}
