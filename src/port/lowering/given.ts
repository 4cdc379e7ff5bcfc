// `given` and `when`, as `if` and `else`.
import {
  type Block,
  contains,
  type Expression,
  isCall,
  isSub,
  node,
  type Statement,
  type StatementOf,
  statementOf,
  topic,
  type TreeNode,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import { block, doing, rewrite } from './made-up.js';

/** Whether `when` takes it as a test of its own, and not as something to match `$_` against. */
function isTest(expression: Expression): boolean {
  const e = unwrap(expression);
  if (e.type === 'logical') return isTest(e.left) && (e.op !== '&&' || isTest(e.right));
  if (e.type === 'binary') return /^([=!<>]=|[<>]|eq|ne|[lg][te]|xor|~~|\.\.\.?)$/.test(e.op);
  if (e.type === 'call')
    return (
      isCall(e, 'defined', 'exists', 'eof') ||
      /^-|^[a-z]\w*_|^is/.test(e.name) ||
      e.hasAmpersand === true ||
      !/^(lc|uc|undef|length|int|[A-Z_\d]+)$/.test(e.name)
    );
  return ['match', 'method', 'apply'].includes(e.type) || (e.type === 'unary' && e.op === '!');
}

function conditionOf({ test }: StatementOf<'when'>): Expression | undefined {
  return !test || isTest(test) ? test : node('binary', test, { op: '~~', left: topic(test), right: test });
}

function isTopicalizer(found: TreeNode): boolean {
  return found.type === 'given' || found.type === 'foreach' || isSub(found);
}

function retarget(root: Block, keyword: string, label: string): boolean {
  const jumps = (found: TreeNode): boolean => found.type === 'jump' && found.keyword === keyword;
  const has = contains(root, jumps, isTopicalizer);
  walk(root, (found) => jumps(found) && Object.assign(found, { keyword: 'last', label }), isTopicalizer);
  return has;
}

/** @param leave What ends the whole, after a `when` that is not simply the first of the choices that are left. */
function lowerChoices(body: Block, leave: Expression, isOutermost: boolean): void {
  for (const [at, statement] of body.statements.entries()) {
    if (statement.type !== 'when') {
      walk(
        statement,
        (found) => 'body' in found && !isTopicalizer(found) && lowerChoices(found.body, leave, false),
        isTopicalizer,
      );
      if (statement.type === 'if')
        for (const each of [
          ...statement.branches.map((branch) => branch.body),
          ...(statement.otherwise ? [statement.otherwise] : []),
        ])
          lowerChoices(each, leave, false);
      continue;
    }
    const test = conditionOf(statement);
    const label = `<when${statement.start}`;
    let chosen = statement.body;
    const goesOn = retarget(chosen, 'continue', label);
    lowerChoices(chosen, leave, false);
    if (goesOn || !isOutermost) {
      chosen.statements.push(doing({ ...leave }));
      if (goesOn)
        chosen = block([{ ...statementOf({ type: 'block', body: chosen }, chosen), label }], chosen);
      rewrite(
        statement,
        test ? { type: 'if', branches: [{ test, body: chosen }] } : { type: 'block', body: chosen },
      );
      if (!test) statement.label = `${label}d`;
      continue;
    }
    const rest = block(body.statements.splice(at + 1), body);
    lowerChoices(rest, leave, true);
    const [next] = rest.statements as (Statement | undefined)[];
    const chain = rest.statements.length === 1 && next?.type === 'if' && !next.isModifier ? next : undefined;
    const otherwise = chain ? chain.otherwise : next && rest;
    if (test)
      rewrite(statement, {
        type: 'if',
        branches: [{ test, body: chosen }, ...(chain?.branches ?? [])],
        otherwise,
      });
    else body.statements.splice(at, 1, ...chosen.statements);
    return;
  }
}

export function lowerGiven(statement: StatementOf<'given'> | StatementOf<'foreach'>): void {
  const { body } = statement;
  if (statement.type === 'foreach') {
    if (contains(body, ({ type }) => type === 'when', isTopicalizer))
      lowerChoices(body, node('jump', body, { keyword: 'next' }), true);
    return;
  }
  const { subject } = statement;
  const label = `<given${statement.start}`;
  retarget(body, 'break', label);
  lowerChoices(body, node('jump', body, { keyword: 'last', label }), true);
  const bare = unwrap(subject);
  const value =
    'sigil' in bare && (bare.sigil === '@' || bare.sigil === '%')
      ? node('ref', bare, { operand: bare })
      : bare;
  body.statements.unshift(
    doing(
      node('assign', subject, { op: '', target: node('local', subject, { target: topic(subject) }), value }),
    ),
  );
  rewrite(statement, { type: 'block', body });
  statement.label = label;
}
