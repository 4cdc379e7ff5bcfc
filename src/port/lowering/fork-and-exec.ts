// A `fork` whose child goes straight to `exec` is given the child's statements as a function. One whose parent
// exits at once is left out, and the program goes on as the child. Any other fails, if the program has a way to
// go on without a child.
import type { Unit } from '../analysis/model.js';
import { bodiesOf, changedBy } from '../syntax/idioms.js';
import {
  become,
  type Block,
  contains,
  type Expression,
  isCall,
  isSub,
  literalText,
  type Node,
  node,
  type Statement,
  type TreeNode,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { block, copyOf, doing, number, rewrite } from './made-up.js';

/** What a child may do before `exec`, since the run-time can undo it. */
const HARMLESS =
  /^(close|open|binmode|select|chdir|umask|exec|die|warn|exit|print|printf|defined|fileno|join|split|sprintf|map|grep|keys|values|scalar|delete|undef|lc|uc|length|quotemeta|setpgrp|-\w|(POSIX::)?(setsid|_exit|dup2)|(Carp::)?croak)$/;

const ENDINGS = /(^|::)(die|croak|confess|_?exit)$/;

export function isFork(found: TreeNode): found is Node<'call'> {
  return isCall(found, 'fork')
    ? !found.args.length
    : isCall(found, 'open') &&
        found.args.length === 2 &&
        /^\s*(-\||\|-)\s*$/.test(literalText(found.args[1]) ?? '');
}

class Fork {
  /** The variable that is given its result. */
  #name?: string;

  constructor(readonly call: Node<'call'>) {}

  /** What an expression comes to where the result is `pid`, if that settles it. */
  #value(expression: Expression, pid: number): number | undefined {
    const e = unwrap(expression);
    if (e === this.call || (e.type === 'variable' && e.sigil === '$' && e.name === this.#name)) return pid;
    if (e.type === 'number') return Number(e.value);
    if (e.type === 'assign' && !e.op) {
      const value = this.#value(e.value, pid);
      const target = unwrap(undeclared(e.target));
      if (value !== undefined && target.type === 'variable' && contains(e.value, isFork))
        this.#name = target.name;
      return value;
    }
    const operand = isCall(e, 'defined')
      ? e.args[0]
      : e.type === 'unary' && e.op === '!'
        ? e.operand
        : 'left' in e
          ? e.left
          : undefined;
    const left = operand && this.#value(operand, pid);
    if (left === undefined) return undefined;
    if (e.type === 'logical')
      return e.op === '//' || Boolean(left) === (e.op === '||') ? left : this.#value(e.right, pid);
    if (e.type !== 'binary') return Number(e.type === 'call' || !left);
    const right = this.#value(e.right, pid);
    const holds =
      right === undefined
        ? undefined
        : {
            '==': left === right,
            eq: left === right,
            '!=': left !== right,
            ne: left !== right,
            '>': left > right,
            '<': left < right,
            '>=': left >= right,
          }[e.op];
    return holds === undefined ? undefined : Number(holds);
  }

  /** What the child does of a statement that turns on the result, or nothing if it does not. */
  #chosen(statement: Statement, pid: number): Statement[] | undefined {
    if (statement.type === 'empty') return [];
    if (statement.type === 'if') {
      for (const { test, body } of statement.branches) {
        const value = this.#value(test, pid);
        if (value !== 0) return value === undefined ? undefined : body.statements;
      }
      return statement.otherwise?.statements ?? [];
    }
    const e = statement.type === 'expression' ? unwrap(statement.expression) : undefined;
    if (e && this.#value(e, pid) !== undefined) return [];
    return e?.type === 'logical' && this.#value(e.left, pid) !== undefined ? [doing(e.right)] : undefined;
  }

  /** The first statement that only the parent reaches. */
  firstOfParent(statements: Statement[]): Statement | undefined {
    for (const statement of statements) {
      const chosen = this.#chosen(statement, 1);
      if (!chosen) return statement;
      const first = this.firstOfParent(chosen);
      if (first) return first;
    }
    return undefined;
  }

  /** The statements that the child runs, up to the end of the block that has its `exec`. */
  childOf(statements: Statement[]): { child: Statement[]; own?: Statement } | undefined {
    for (const [at, statement] of statements.entries()) {
      const chosen = this.#chosen(statement, 0);
      if (!chosen) return at ? { child: statements.slice(at) } : undefined;
      if (!chosen.length) continue;
      const isShared = this.#chosen(statement, 1)?.[0] === chosen[0];
      return this.childOf(chosen) ?? (isShared ? undefined : { child: chosen, own: statement });
    }
    return undefined;
  }
}

function goesToExec(child: Statement[]): boolean {
  const own = new Set<string>(['ENV', 'SIG', '|', '0']);
  const isHarmful = (found: TreeNode): boolean => {
    if (found.type === 'declare')
      contains(found.target, (each) => (each.type === 'variable' && own.add(each.name), false));
    if (found.type === 'call') return !HARMLESS.test(found.name);
    if (found.type === 'method') return !/^(close|autoflush|devnull|fileno)$/.test(found.name);
    const isOwn = (target: Expression): boolean =>
      target.type === 'entry' ? isOwn(target.container) : target.type === 'variable' && own.has(target.name);
    if (found.type === 'assign' && found.target.type === 'declare') return false;
    return ['apply', 'loop', 'return', 'jump', 'goto'].includes(found.type) || !changedBy(found).every(isOwn);
  };
  const execs = (statement: Statement): boolean =>
    statement.type === 'if'
      ? Boolean(statement.otherwise) && bodiesOf(statement).every((body) => body.statements.some(execs))
      : statement.type === 'expression' && contains(statement, (found) => isCall(found, 'exec'));
  return child.some(execs) && !contains(child, isHarmful);
}

function exits(statement: Statement | undefined): boolean {
  const e = statement?.type === 'expression' ? unwrap(statement.expression) : undefined;
  return isCall(e, 'exit', 'POSIX::_exit', 'Tk::exit');
}

/** Whether `$pid = fork` is followed by a choice that sets a failure apart from the child, and survives it. */
function hasFallback(head: Expression, next: Statement | undefined, unit: Unit): boolean {
  const assignment = unwrap(head);
  if (assignment.type !== 'assign' || !isCall(unwrap(assignment.value), 'fork') || next?.type !== 'if')
    return false;
  const { branches, otherwise } = next;
  const test = unwrap(branches[0].test);
  const isNegated = test.type === 'unary' && test.op === '!';
  const question = isNegated ? unwrap(test.operand) : test;
  const sourceOf = ({ start, end }: Expression): string => unit.source.text.slice(start, end);
  if (!isCall(question, 'defined') || !question.args.length) return false;
  if (sourceOf(unwrap(question.args[0])) !== sourceOf(unwrap(undeclared(assignment.target)))) return false;
  const ways = branches.length + Number(Boolean(otherwise));
  const failure = isNegated ? ways > 1 && branches[0].body : branches.length === 1 && otherwise;
  const givesUp = (found: TreeNode): boolean => found.type === 'call' && ENDINGS.test(found.name);
  return Boolean(failure && !contains(failure.statements, givesUp));
}

export function lowerForks({ statements }: Block, unit: Unit): void {
  for (const [at, statement] of statements.entries()) {
    const head =
      statement.type === 'if'
        ? statement.branches[0].test
        : statement.type === 'expression'
          ? statement.expression
          : undefined;
    let call: Node<'call'> | undefined;
    if (!head || !contains(head, (found) => isFork(found) && Boolean((call = found)), isSub)) continue;
    if (call!.name === 'fork' && exits(new Fork(call!).firstOfParent(statements.slice(at)))) {
      unit.remark('note', call!, 'the program stays in the foreground, where this fork would leave it');
      become(call!, number(0, call!));
      continue;
    }
    const { child = [], own } = new Fork(call!).childOf(statements.slice(at)) ?? {};
    if (!goesToExec(child)) {
      if (!hasFallback(head, statements[at + 1], unit)) continue;
      unit.remark(
        'todo',
        call!,
        'a fork whose child does more than set up an exec fails here, and the program goes on as it does then',
      );
      call!.name = '<failedFork>';
      continue;
    }
    call!.args.push(node('sub', call!, { body: block(copyOf(child), statement) }));
    if (call!.name === 'open') call!.name = '<openForked>';
    if (own?.type === 'expression')
      Object.assign(own, { expression: (unwrap(own.expression) as Node<'logical'>).left });
    else if (
      own?.type === 'if' &&
      own.branches.length === 1 &&
      own.branches[0].body.statements === child &&
      !own.otherwise
    )
      rewrite(own, own === statement ? { type: 'expression', expression: head } : { type: 'empty' });
    else if (own) child.length = 0;
    else for (const each of child) rewrite(each, { type: 'empty' });
  }
}
