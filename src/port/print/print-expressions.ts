// Picks the rule for an expression, in each of Perl's contexts.
import { BOOLEAN, HINT_MORTAL, isOnly } from '../../perl/value-kinds.js';
import { factsOf } from '../library.js';
import { isExit, tailsOf } from '../syntax/idioms.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isListTarget,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { assignment, assignmentEffect, emptyings, savings, step } from './print-assignments.js';
import { callCondition, callEffect, callItems, callMarked, callValue, subReference } from './print-calls.js';
import { arrayOf, arrow, braces, call, clause, quote, withoutSemicolon } from './code.js';
import { catchingReturn, ended, goto, jump, thrownJump, thrownReturn } from './print-jumps.js';
import { arrayLiteral, lastOf, listItem, objectLiteral, sliceItems } from './print-lists.js';
import { binary, logical, numberCode, truthOf, unary } from './print-operators.js';
import {
  editEffect,
  editValue,
  isPlainTest,
  matchEffect,
  matchList,
  matchTest,
  pattern,
} from './print-patterns.js';
import { container, dereferenced, member, placesOf, reference, surveyed } from './print-places.js';
import { type Ending, type Printer, refuse } from './printer.js';
import { literal, template } from './print-strings.js';
import { anyHandle, currentPackage, globCode, variable } from './print-variables.js';

type Want = 'void' | 'scalar' | 'list' | 'marked';

/** A block where a value is wanted: a function that is called at once. */
function blockValue(p: Printer, e: Node<'do'> | Node<'eval'>, want: Want): string {
  const ending: Ending = {
    result: (result) =>
      want === 'marked'
        ? p.marked(result)
        : want === 'list'
          ? result
            ? p.array(result)
            : '[]'
          : want === 'scalar' && result
            ? p.value(result)
            : '',
  };
  const context = want === 'marked' ? p.frame.context : quote(want);
  const body = p.inFrame({ ending: e.type === 'eval' ? ending : undefined, context }, () =>
    catchingReturn(p, p.body(e.body, want === 'void' ? undefined : ending)),
  );
  if (e.type === 'eval')
    return p.call(
      'attempt',
      arrow('', body),
      want === 'list' ? '[]' : want === 'marked' ? p.use('nothing') : undefined,
    );
  const isOne = body.length === 1 && body[0].startsWith('return ') && body[0].endsWith(';');
  return isOne ? `(${withoutSemicolon(body[0]).replace('return ', '')})` : `${arrow('', body)}()`;
}

function size(p: Printer, e: Expression, code = container(p, e)): string {
  return aggregateSigil(e) === '%' ? `Object.keys(${code}).length` : `${code}.length`;
}

function withoutValue(p: Printer, e: Expression): string {
  return e.type === 'local'
    ? `(${[...savings(p, e), ...emptyings(p, e), value(p, e.target)].join(', ')})`
    : value(p, e);
}

export function value(p: Printer, e: Expression): string {
  if (p.stored.has(e)) return p.stored.get(e)!;
  switch (e.type) {
    case 'number':
      return numberCode(p, e);
    case 'string':
      return literal(p, e.value, e.isHeredoc || e.value.split('\n').length > 3);
    case 'template':
      return template(p, e.parts, e.isHeredoc);
    case 'word':
      return p.program.variableOf.has(e) ? anyHandle(p, e) : quote(e.name);
    case 'variable':
      return e.sigil === '$' ? variable(p, e) : size(p, e);
    case 'deref':
      return aggregateSigil(e) ? size(p, e) : dereferenced(p, e);
    case 'typeglob':
      return reference(p, e);
    case 'globSlot':
      return `${globCode(p, e.glob)}.slot(${value(p, e.key)})`;
    case 'declare':
      return value(p, e.target);
    case 'element':
    case 'entry':
      return member(p, e);
    case 'slice':
      return e.of === 'list' && !p.shapes.isList(e.keys) ? listItem(p, e) : lastOf(sliceItems(p, e, true));
    case 'lastIndex':
      return `(${container(p, e.container)}.length - 1)`;
    case 'ref':
      return p.shapes.isList(e) ? lastOf(items(p, e, false)) : reference(p, e.operand);
    case 'subRef':
      return subReference(p, e);
    case 'codeRef':
      return p.call('subOf', value(p, e.operand), currentPackage(p));
    case 'list': {
      const acting = e.items.filter((item, at) => at === e.items.length - 1 || !p.shapes.isPure(item));
      return acting.length === 1
        ? value(p, acting[0])
        : `(${acting.map((item) => withoutValue(p, item)).join(', ') || 'undefined'})`;
    }
    case 'array':
      return p.copy({ ...e, type: 'list' });
    case 'hash':
      return objectLiteral(p, e.items, e.end);
    case 'sub':
      return p.closure(p.program.routines.get(e)!);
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
      return logical(p, e);
    case 'assign':
      return isListTarget(undeclared(e.target)) && !e.op
        ? `${assignment(p, e, 'count')}.length`
        : assignment(p, e, 'value');
    case 'ternary':
      return `(${p.condition(e.test)} ? ${value(p, e.then)} : ${value(p, e.otherwise)})`;
    case 'regex':
      return pattern(p, e);
    case 'match':
      return isPlainTest(p, e) ? matchTest(p, e) : call('Boolean', matchTest(p, e));
    case 'substitute':
    case 'transliterate':
      return editValue(p, e);
    case 'do':
    case 'eval':
      return blockValue(p, e, 'scalar');
    case 'local':
      return withoutValue(p, e);
    case 'return':
      return thrownReturn(p, e);
    case 'jump':
      return thrownJump(p, e);
    case 'goto':
    case 'unsupported':
      return refuse(e, e.type === 'goto' ? 'goto inside an expression' : e.reason);
  }
}

export function condition(p: Printer, expression: Expression): string {
  const e = unwrap(expression);
  if (p.stored.has(e)) return truthOf(p, e);
  if (e.type === 'logical' && e.op !== '//')
    return `(${condition(p, e.left)} ${e.op} ${condition(p, e.right)})`;
  if (e.type === 'unary' && e.op === '!') {
    const inner = unwrap(e.operand);
    return inner.type === 'unary' && inner.op === '!' ? condition(p, inner.operand) : p.negation(inner);
  }
  if (e.type === 'match') return matchTest(p, e);
  if (e.type === 'number') return String(e.value !== 0);
  if (e.type === 'string') return String(e.value !== '' && e.value !== '0');
  if (/^(array|hash|sub|regex|template)$/.test(e.type) || (e.type === 'call' && e.name === 'undef'))
    return p.call('truth', value(p, e));
  return (e.type === 'call' || e.type === 'method' ? callCondition(p, e) : undefined) ?? truthOf(p, e);
}

function logicalItems(p: Printer, e: Node<'logical'>): string {
  const [first, rest] = [p.temporary('first'), p.array(e.right)];
  const test =
    e.op === '//' ? `(${first} = ${value(p, e.left)}) !== undefined` : `(${first} = ${truthOf(p, e.left)})`;
  return e.op === '&&' ? `(${test} ? ${rest} : [${first}])` : `(${test} ? [${first}] : ${rest})`;
}

export function items(p: Printer, e: Expression, isLoose: boolean): string[] {
  const spread = (code: string): string[] => [`...${code}`];
  const whole = (target: Expression, code: string): string[] =>
    spread(aggregateSigil(target) === '%' ? p.call('toPairs', code) : code);
  if (p.stored.has(e)) return p.shapes.isList(e) ? spread(p.stored.get(e)!) : [p.stored.get(e)!];
  if (p.program.escapingValues.has(e) && !p.shapes.isList(e)) return [p.call('lasting', value(p, e))];
  if (e.type === 'call' || e.type === 'apply' || e.type === 'method') return callItems(p, e, isLoose);
  if (!p.shapes.isList(e)) return [value(p, e)];
  switch (e.type) {
    case 'declare':
      return p.items([e.target]);
    case 'local':
      return spread(`(${[...savings(p, e), ...emptyings(p, e), p.array(e.target)].join(', ')})`);
    case 'slice':
      return sliceItems(p, e, isLoose);
    case 'match':
      return spread(matchList(p, e));
    case 'ref': {
      const all = flatten([undeclared(e.operand)]);
      return all.flatMap((each) =>
        all.length === 1 || !aggregateSigil(each) ? placesOf(p, [each], true) : reference(p, each),
      );
    }
    case 'assign': {
      const target = undeclared(undeclared(e.target));
      if (aggregateSigil(target)) return whole(target, assignment(p, e, 'value'));
      const assigned = flatten([target]).map((each) => (each.type === 'call' ? { ...each, args: [] } : each));
      return spread(`(${assignment(p, e, 'value')}, ${arrayOf(p.items(assigned))})`);
    }
    case 'binary':
      return spread(
        e.op === 'x'
          ? p.call('repeatList', p.array(e.left), value(p, e.right))
          : p.call('range', value(p, e.left), value(p, e.right)),
      );
    case 'logical':
      return spread(logicalItems(p, e));
    case 'ternary':
      return spread(`(${p.condition(e.test)} ? ${p.array(e.then)} : ${p.array(e.otherwise)})`);
    case 'do':
    case 'eval': {
      const isOne =
        isLoose &&
        !p.program.features.has('return in eval') &&
        tailsOf(e.body).every((tail) => !tail || !p.shapes.isList(tail));
      return isOne ? [value(p, e)] : spread(blockValue(p, e, 'list'));
    }
    default:
      return whole(e, surveyed(p, e));
  }
}

export function array(p: Printer, e: Expression): string {
  const list = flatten([e]);
  return list.length === 1 ? arrayOf(p.items(list)) : arrayLiteral(p, list, e.end);
}

export function marked(p: Printer, written: Expression | undefined): string {
  const e = written && unwrap(written);
  if (!e || (e.type === 'list' && !e.items.length)) return p.use('nothing');
  const isCalling = e.type === 'call' || e.type === 'apply' || e.type === 'method';
  const own = isCalling ? callMarked(p, e) : undefined;
  if (own || !p.shapes.isList(e)) return own ?? value(p, e);
  if (e.type === 'ternary')
    return `(${p.condition(e.test)} ? ${marked(p, e.then)} : ${marked(p, e.otherwise)})`;
  if (e.type === 'logical')
    return `(${e.op === '//' ? value(p, e.left) : truthOf(p, e.left)} ${e.op === '//' ? '??' : e.op} ${marked(p, e.right)})`;
  if (e.type === 'do' || e.type === 'eval') return blockValue(p, e, 'marked');
  const results = (inScalar?: string): string => p.call('results', p.array(e), inScalar);
  const inScalar =
    p.shapes.inScalar(e) ??
    (e.type === 'call' && factsOf(e.name)?.inScalar === 'first'
      ? 'first'
      : e.type === 'match' && !e.flags.includes('g')
        ? 'any'
        : e.type === 'assign'
          ? 'count'
          : undefined);
  if (inScalar) return results(inScalar === 'count' ? undefined : quote(inScalar));
  if (p.shapes.isPure(e)) return results(`() => (${value(p, e)})`);
  const { context } = p.frame;
  return context.startsWith("'")
    ? context === "'list'"
      ? results()
      : value(p, e)
    : `(${context} === 'list' ? ${results()} : ${value(p, e)})`;
}

/** The statements of one side of `and`, `or` or `?:`. */
function branch(p: Printer, e: Expression): string {
  const bare = unwrap(e);
  return bare.type === 'do' ? braces(p.body(bare.body)) : clause(effect(p, bare));
}

/** The condition on which the right side of `and`, `or` or `//` is worked out. */
export function goesOn(p: Printer, { op, left }: Node<'logical'>): string {
  if (op === '//') return `${value(p, left)} === undefined`;
  return op === '&&' ? p.condition(left) : p.negation(left);
}

export function effect(p: Printer, expression: Expression): string[] {
  const e = unwrap(expression);
  switch (e.type) {
    case 'number':
    case 'string':
    case 'word':
    case 'variable':
    case 'declare':
      return [];
    case 'local':
      return [...savings(p, e), ...emptyings(p, e)].map((code) => `${code};`);
    case 'list':
      return e.items.flatMap((item) => effect(p, item));
    case 'logical':
      return [`if (${goesOn(p, e)}) ${branch(p, e.right)}`];
    case 'ternary':
      return [`if (${p.condition(e.test)}) ${branch(p, e.then)} else ${branch(p, e.otherwise)}`];
    case 'assign':
      return assignmentEffect(p, e);
    case 'step':
      return [`${step(p, e, false)};`];
    case 'match':
      return [matchEffect(p, e)];
    case 'substitute':
    case 'transliterate':
      return editEffect(p, e);
    case 'do':
      return [braces(p.body(e.body))];
    case 'eval':
      return [`${blockValue(p, e, 'void')};`];
    case 'jump':
      return [jump(p, e)];
    case 'goto':
      return goto(p, e);
    case 'return':
      return p.frame.ending ? ended(p, p.frame.ending, e.value) : [`${thrownReturn(p, e)};`];
    case 'call':
    case 'apply':
    case 'method':
      return callEffect(p, e);
    default:
      return [`${isOnly(p.kind(e), BOOLEAN) ? p.condition(e) : value(p, e)};`];
  }
}

/** Whether the value of a last statement is only a by-product, which nobody who cannot see it will miss. */
export function isByProduct(p: Printer, expression: Expression): boolean {
  const e = unwrap(expression);
  if (e.type === 'logical') return isByProduct(p, e.right);
  if (e.type === 'ternary') return isByProduct(p, e.then) || isByProduct(p, e.otherwise);
  return (
    isExit(e) ||
    /^(assign|step|substitute|transliterate|declare|local|do|eval|call|method|apply)$/.test(e.type) ||
    (p.kind(e) & HINT_MORTAL) !== 0
  );
}
