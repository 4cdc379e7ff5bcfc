// Picks the rule for an expression, in each of Perl's contexts.
import { BOOLEAN, isOnly } from '../analysis/kind.js';
import {
  aggregateSigil,
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isSub,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { assignment, step } from './assignments.js';
import { bareCall, callItems, callValue, subReference } from './calls.js';
import { arrayOf, arrow, braces, call, clause, quote, withoutSemicolon } from './code.js';
import { builtinEffect } from './functions.js';
import { arrayLiteral, lastOf, objectLiteral, sliceItems } from './lists.js';
import { answersPlainly, binary, logical, template, truthOf, unary } from './operators.js';
import { editEffect, editValue, matchList, matchTest, pattern } from './patterns.js';
import { container, dereferenced, handle, member, reference, variable } from './places.js';
import { type Ending, type Printer, refuse } from './printer.js';

/** A block where a value is wanted: a function that is called at once. */
function blockValue(
  p: Printer,
  e: Node<'do'> | Node<'eval'>,
  write?: (value: Expression) => string,
  empty = '',
): string {
  const ending: Ending = (result) =>
    write ? [`return ${result ? write(result) : empty};`] : [...(result ? p.effect(result) : []), 'return;'];
  const body = p.inFrame({ ending: e.type === 'eval' ? ending : undefined }, () =>
    p.body(e.body, write && ending),
  );
  if (e.type === 'eval') return call(p.use('attempt'), arrow('', body));
  return body.length === 1 && body[0].startsWith('return ') && body[0].endsWith(';')
    ? `(${withoutSemicolon(body[0]).replace('return ', '')})`
    : `${arrow('', body)}()`;
}

function size(p: Printer, e: Expression, code = container(p, e)): string {
  return aggregateSigil(e) === '%' ? `Object.keys(${code}).length` : `${code}.length`;
}

/** `ref($proto) || $proto` */
function isClassIdiom(p: Printer, { op, left, right }: Node<'logical'>): boolean {
  const asked = isCall(left, 'ref') ? p.program.variableOf.get(unwrap(left.args[0])) : undefined;
  return op === '||' && asked !== undefined && asked === p.program.variableOf.get(right);
}

export function value(p: Printer, e: Expression): string {
  switch (e.type) {
    case 'number':
      return e.value < 0 ? `(${e.text})` : e.text;
    case 'string':
      return e.isHeredoc || e.value.split('\n').length > 3 ? template(p, [e.value], true) : quote(e.value);
    case 'template':
      return template(p, e.parts, e.isHeredoc);
    case 'variable':
      return e.sigil === '$' ? variable(p, e) : size(p, e);
    case 'deref':
      return aggregateSigil(e) ? size(p, e) : dereferenced(p, e);
    case 'typeglob':
      return handle(p, e);
    case 'declare':
      return value(p, e.target);
    case 'element':
    case 'entry':
      return member(p, e);
    case 'slice':
      return lastOf(sliceItems(p, e));
    case 'lastIndex':
      return `(${container(p, e.container)}.length - 1)`;
    case 'ref':
      return reference(p, e.operand);
    case 'subRef':
      return subReference(p, e);
    case 'list':
      return e.items.length === 1
        ? value(p, e.items[0])
        : `(${e.items.map((item) => value(p, item)).join(', ') || 'undefined'})`;
    case 'array':
      return p.copy({ ...e, type: 'list' });
    case 'hash':
      return objectLiteral(p, e.items, e.end);
    case 'sub':
      return p.closure(p.program.routines.get(e)!);
    case 'word':
    case 'call':
    case 'apply':
    case 'method':
      return callValue(p, e);
    case 'unary':
      return unary(p, e);
    case 'step':
      return step(p, e, true);
    case 'binary':
      return binary(p, e);
    case 'logical':
      return isClassIdiom(p, e) ? call(p.use('classOf'), value(p, e.right)) : logical(p, e);
    case 'assign':
      return isListTarget(e.target) && !e.op ? size(p, unwrap(e.target), assignment(p, e)) : assignment(p, e);
    case 'ternary':
      return `(${p.condition(e.test)} ? ${value(p, e.then)} : ${value(p, e.otherwise)})`;
    case 'regex':
      return pattern(p, e);
    case 'match':
      return p.program.variableOf.has(e) || e.flags.includes('g')
        ? call('Boolean', matchTest(p, e))
        : matchTest(p, e);
    case 'substitute':
    case 'transliterate':
      return editValue(p, e);
    case 'do':
    case 'eval':
      return blockValue(p, e, (result) => value(p, result));
    case 'local':
      return refuse(e, 'local inside an expression');
    case 'unsupported':
      return refuse(e, e.reason);
    case 'return':
    case 'jump':
      return refuse(e, `${e.type === 'jump' ? e.keyword : 'return'} inside an expression`);
  }
}

export function condition(p: Printer, expression: Expression): string {
  const e = unwrap(expression);
  if (e.type === 'logical' && e.op !== '//')
    return `(${condition(p, e.left)} ${e.op} ${condition(p, e.right)})`;
  if (e.type === 'unary' && e.op === '!') {
    const inner = unwrap(e.operand);
    return inner.type === 'unary' && inner.op === '!' ? condition(p, inner.operand) : p.negation(inner);
  }
  if (e.type === 'match') return matchTest(p, e);
  if (e.type === 'number' && Number.isInteger(e.value)) return String(e.value !== 0);
  return e.type === 'method' && answersPlainly(p, e) ? bareCall(p, e) : truthOf(p, e);
}

export function items(p: Printer, e: Expression, isCounted: boolean): string[] {
  if (e.type === 'call' || e.type === 'word' || e.type === 'apply' || e.type === 'method')
    return callItems(p, e, isCounted);
  if (!p.shapes.isList(e)) return [value(p, e)];
  const spread = (code: string): string[] => [`...${code}`];
  const whole = (target: Expression, code: string): string[] =>
    spread(aggregateSigil(target) === '%' ? call(p.use('toPairs'), code) : code);
  switch (e.type) {
    case 'declare':
      return p.items([e.target]);
    case 'slice':
      return sliceItems(p, e);
    case 'match':
      return spread(matchList(p, e));
    case 'ref':
      return flatten([e.operand]).map((each) => reference(p, each));
    case 'assign':
      return whole(unwrap(e.target), assignment(p, e));
    case 'binary':
      if (e.op === '..') return spread(call(p.use('range'), value(p, e.left), value(p, e.right)));
      return spread(call(p.use('repeatList'), p.array(e.left), value(p, e.right)));
    case 'logical': {
      const [first, rest] = [p.temporary('first'), p.array(e.right)];
      const test =
        e.op === '//'
          ? `(${first} = ${value(p, e.left)}) !== undefined`
          : `(${first} = ${truthOf(p, e.left)})`;
      return spread(e.op === '&&' ? `(${test} ? ${rest} : [${first}])` : `(${test} ? [${first}] : ${rest})`);
    }
    case 'ternary':
      return spread(`(${p.condition(e.test)} ? ${p.array(e.then)} : ${p.array(e.otherwise)})`);
    case 'do':
    case 'eval':
      return spread(`(${blockValue(p, e, (result) => p.array(result), '[]')} ?? [])`);
    default:
      return whole(e, container(p, e));
  }
}

export function array(p: Printer, e: Expression): string {
  const list = flatten([e]);
  return list.length === 1 ? arrayOf(p.items(list, true)) : arrayLiteral(p, list, e.end);
}

function jump(p: Printer, e: Node<'jump'>): string {
  const { loops } = p.frame;
  const target = loops.findLast((loop) => (e.label ? loop.label === e.label : loop.type !== 'doWhile'));
  if (e.keyword === 'redo' || !target)
    refuse(e, e.keyword === 'redo' ? 'redo' : `${e.keyword} leaves a sub or a block of map, grep or do`);
  const keyword = e.keyword === 'last' || target.type === 'block' ? 'break' : 'continue';
  if (!e.label && target.type === 'loop' && target === loops.findLast(({ type }) => type !== 'block'))
    return `${keyword};`;
  target.isLabelUsed = true;
  return `${keyword} ${(target.label ??= p.uniqueName(target.type))};`;
}

/** Whether a `return`, or a `next` or `last`, may leave it. */
export function leaves(root: Block | Expression, type: 'return' | 'jump'): boolean {
  return contains(
    root,
    (found) => found.type === type,
    (found) => isSub(found) || (found.type === 'eval' && type === 'return'),
  );
}

function evalEffect(p: Printer, e: Node<'eval'>): string[] {
  if (!leaves(e.body, 'jump') || leaves(e.body, 'return')) return [`${blockValue(p, e)};`];
  const [error, result] = [p.unusedName('error'), p.use('special.evalError')];
  return [
    `try ${braces([`${result} = '';`, ...p.body(e.body)])} catch (${error}) { ${result} = ${p.use('caught')}(${error}); }`,
  ];
}

/** The statements of one side of `and`, `or` or `?:`. */
function branch(p: Printer, e: Expression): string {
  const bare = unwrap(e);
  return bare.type === 'do' ? braces(p.body(bare.body)) : clause(effect(p, bare));
}

/** The condition on which the right side of `and`, `or` or `//` is worked out. */
function goesOn(p: Printer, { op, left }: Node<'logical'>): string {
  if (op === '//') return `${value(p, left)} === undefined`;
  return op === '&&' ? p.condition(left) : p.negation(left);
}

/** `Dumper` has one style here. */
function setsDumperStyle({ target }: Node<'assign'>): boolean {
  const bare = undeclared(target);
  return bare.type === 'variable' && bare.name.includes('Data::Dumper::');
}

export function effect(p: Printer, expression: Expression): string[] {
  const e = unwrap(expression);
  switch (e.type) {
    case 'number':
    case 'string':
    case 'variable':
    case 'declare':
      return [];
    case 'list':
      return e.items.flatMap((item) => effect(p, item));
    case 'logical':
      return [`if (${goesOn(p, e)}) ${branch(p, e.right)}`];
    case 'ternary':
      return [`if (${p.condition(e.test)}) ${branch(p, e.then)} else ${branch(p, e.otherwise)}`];
    case 'assign':
      return setsDumperStyle(e) ? [] : [`${assignment(p, e)};`];
    case 'step':
      return [`${step(p, e, false)};`];
    case 'match':
      return [`${matchTest(p, e)};`];
    case 'substitute':
    case 'transliterate':
      return editEffect(p, e);
    case 'do':
      return [braces(p.body(e.body))];
    case 'eval':
      return evalEffect(p, e);
    case 'jump':
      return [jump(p, e)];
    case 'return':
      return (p.frame.ending ?? refuse(e, 'return from inside a block of map, grep or do, or outside a sub'))(
        e.value,
      );
    case 'call':
      return (p.program.calleeOf.has(e) ? undefined : builtinEffect(p, e)) ?? [`${bareCall(p, e)};`];
    case 'word':
    case 'apply':
    case 'method':
      return [`${bareCall(p, e)};`];
    default:
      return [`${isOnly(p.kind(e), BOOLEAN) ? p.condition(e) : value(p, e)};`];
  }
}
