// Subs: their parameters, their bodies and their results.
import { constructionIn, widgetBase } from '../analysis/classes.js';
import { isSimpleKind } from '../analysis/kind.js';
import { argumentsAt, type Routine, type Variable } from '../analysis/model.js';
import { libraryClass, shortName } from '../analysis/toolkit.js';
import { choosesByContext } from '../syntax/idioms.js';
import {
  aggregateSigil,
  contains,
  type Expression,
  flatten,
  isCall,
  literalText,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { arrow, braces, call, quote } from './code.js';
import type { Ending, Printer } from './printer.js';
import { ownArguments } from './results.js';

/** The result of a sub that does not know its caller's context. */
function markedResult(p: Printer, written: Expression | undefined): string {
  const e = written && unwrap(written);
  const results = (...args: string[]): string => call(p.use('results'), ...args);
  if (!e) return results('[]', "'last'");
  if (choosesByContext(e)) return results(p.array(e.then), `() => (${p.value(e.otherwise)})`);
  if (e.type === 'ternary' && p.shapes.isList(e))
    return `(${p.condition(e.test)} ? ${markedResult(p, e.then)} : ${markedResult(p, e.otherwise)})`;
  if (!p.shapes.isList(e)) return p.value(e);
  const inScalar = p.shapes.inScalar(e);
  if (inScalar) return inScalar === 'count' ? results(p.array(e)) : results(p.array(e), "'last'");
  const isRepeatable =
    !contains(e, ({ type }) => ['method', 'apply', 'step', 'assign', 'sub'].includes(type)) &&
    !isCall(e, 'readline', 'readdir', 'readpipe', 'each') &&
    !p.program.calleeOf.has(e);
  return isRepeatable ? results(p.array(e), `() => (${p.value(e)})`) : results(p.array(e), "'last'");
}

function endingOf(p: Printer, { shape, form }: Routine): Ending {
  return (written) => {
    let e = written && unwrap(written);
    if (choosesByContext(e) && shape !== 'marked')
      e = shape === 'list' || !p.frame.routine?.contexts.has('scalar') ? e.then : e.otherwise;
    if (form === 'constructor') return ['return;'];
    if (shape === 'void') return [...(e ? p.effect(e) : []), 'return;'];
    if (shape === 'marked') return [`return ${markedResult(p, e)};`];
    if (shape === 'list' && !e) return ['return [];'];
    if (shape === 'list' && e) return [`return ${aggregateSigil(e) ? p.copy(e) : p.array(e)};`];
    return [e && flatten([e]).length ? `return ${p.value(e)};` : 'return;'];
  };
}

/** The fewest and the most arguments that its known callers pass. */
function argumentCounts(p: Printer, routine: Routine): [least: number, most: number] {
  let [least, most] = [routine.escapes === 'anywhere' || p.program.isLibrary ? 0 : Infinity, 0];
  for (const site of routine.sites) {
    const args = argumentsAt(site);
    const spreadAt = args.findIndex((arg) => p.shapes.isList(arg));
    least = Math.min(least, spreadAt < 0 ? args.length : spreadAt);
    most = Math.max(most, spreadAt < 0 ? args.length : spreadAt + 1);
  }
  return [least, routine.takesHash ? 0 : most];
}

/** The parameter list, and the statements that make the parameters into what the body expects. */
function parametersOf(p: Printer, routine: Routine): [list: string, opening: string[]] {
  const all = (routine.node.signature ?? []).map(({ target, fallback }) => ({
    variable: p.program.variableOf.get(target)!,
    fallback,
  }));
  const opening: string[] = [];
  const hasReceiver = routine.form !== 'function';
  const [least, most] = argumentCounts(p, routine);
  const self = hasReceiver && all[0]?.variable.sigil === '$' ? all.shift()!.variable : undefined;
  if (self && self.role !== 'self') opening.push(`let ${self.outputName}: ${p.use('Scalar')} = this;`);
  const list = all.map(({ variable, fallback }, at) => {
    const name = variable.outputName;
    if (variable.sigil === '$') {
      if (variable.isBoxed) opening.push(`${name} = ${p.tk('ref')}(${name});`);
      // Inside brackets, the compiler cannot tell what a callback will be given.
      if (!routine.name && !fallback) return `${name}: ${p.use('Scalar')}`;
      return fallback
        ? `${name}: ${p.use('Scalar')} = ${p.value(fallback)}`
        : name + (at >= least && !routine.isComparator ? '?' : '');
    }
    if (routine.takesHash) return `${name}: ${p.use('Hash')} = {}`;
    if (hasReceiver && !self) opening.push(`${name}.unshift(this);`);
    if (variable.sigil === '@') return `...${name}`;
    const pairs = p.unusedName('pairs');
    opening.push(`${variable.writes ? 'let' : 'const'} ${name} = ${p.use('toHash')}(${pairs});`);
    return `...${pairs}`;
  });
  if (most > list.length && !list.at(-1)?.startsWith('...')) list.push('..._unused');
  if (routine.name === 'Populate' && all[0]) opening.unshift(...dashedOptions(p, routine, all[0].variable));
  return [list.join(', '), opening];
}

/** The options of `Populate` come without dashes. Constant keys lose theirs; other uses get a view. */
function dashedOptions(p: Printer, routine: Routine, options: Variable): string[] {
  const isOptions = (e: Expression): boolean => p.program.variableOf.get(unwrap(e)) === options;
  const keys: Expression[] = [];
  let passed = 0;
  walk(routine.node.body, (found) => {
    const isOption =
      found.type === 'entry' && found.container.type === 'deref' && isOptions(found.container.operand);
    if (isOption && literalText(found.key)) keys.push(unwrap(found.key));
    if (found.type === 'method' && found.name === 'SUPER::Populate')
      passed += flatten(found.args).filter(isOptions).length;
  });
  if (options.sigil !== '$')
    return [`${options.outputName}[1] = ${p.use('dashed')}(${options.outputName}.at(-1));`];
  if (keys.length + passed < options.mentions.length)
    return [`${options.outputName} = ${p.use('dashed')}(${options.outputName});`];
  for (const key of keys) if (key.type === 'string') key.value = key.value.replace(/^-/, '');
  return [];
}

function prepareConstructor(p: Printer, routine: Routine): void {
  const { statement, start, dropped } = constructionIn(p.program, routine)!;
  for (const each of dropped) p.replaced.set(each, () => []);
  p.replaced.set(statement, () => {
    if (start.type === 'method')
      return [`${call('super', ...ownArguments(p, p.program.calleeOf.get(start), start.args))};`];
    const first = routine.owner.parents.length ? ['super();'] : [];
    return start.items.length ? [...first, `Object.assign(this, ${p.value(start)});`] : first;
  });
}

function partsOf(p: Printer, routine: Routine): [parameters: string, body: string[]] {
  const ending = endingOf(p, routine);
  const { shape, form, node, isAsync, isComparator } = routine;
  if (form === 'constructor') prepareConstructor(p, routine);
  return p.inFrame({ routine, ending, canAwait: isAsync, isComparing: isComparator }, () => {
    const [parameters, opening] = parametersOf(p, routine);
    const body = [
      ...opening,
      ...p.body(node.body, shape === 'void' || form === 'constructor' ? undefined : ending),
    ];
    const last = node.body.statements.at(-1);
    const mayFallOff = last?.type !== 'expression' || !body.at(-1)?.startsWith('return');
    if (shape === 'list' && mayFallOff && routine.results.includes(undefined)) body.push('return [];');
    if (body.at(-1) === 'return;') body.pop();
    return [parameters, body];
  });
}

export function closure(p: Printer, routine: Routine): string {
  return arrow(...partsOf(p, routine));
}

export function signatureAndBody(p: Printer, routine: Routine): string {
  const [parameters, body] = partsOf(p, routine);
  const { shape, kind, form, isAsync } = routine;
  const isPlain =
    shape === 'void' || form === 'constructor' || isAsync || (shape === 'scalar' && isSimpleKind(kind));
  return `(${parameters})${isPlain ? '' : `: ${p.use('Scalar')}${shape === 'list' ? '[]' : ''}`} ${braces(body)}`;
}

/** Why a sub cannot do its job in the output, although its body could be converted. */
function obstacle(p: Printer, { name, owner }: Routine): string | undefined {
  if (name === 'AUTOLOAD') return 'AUTOLOAD';
  if (name === 'DESTROY') return 'DESTROY, since JavaScript does not say when an object goes';
  const isInternal =
    /^(new|InitObject|CreateArgs|CreateOptions)$/.test(name) && owner.isClass && widgetBase(p.program, owner);
  return isInternal ? `${name} in a widget class; move its work to Populate` : undefined;
}

/** A note before a sub that is converted but will not be called. */
export function noteObstacle(p: Printer, routine: Routine): string[] {
  const reason = obstacle(p, routine);
  if (reason) p.todos.set(routine.node.start, reason);
  return reason ? [`// TODO(port): ${reason}`] : [];
}

export function functionDeclaration(p: Printer, routine: Routine): string[] {
  const { outputName, owner, name } = routine;
  const isExported = routine.isShared || (p.program.isLibrary && routine.scope.unit === p.program.units[0]);
  const head = `${isExported ? 'export ' : ''}${routine.isAsync ? 'async ' : ''}function ${outputName}`;
  const lines = [...noteObstacle(p, routine), head + signatureAndBody(p, routine)];
  const isAdded = !owner.isClass && routine.isForwarded && libraryClass(owner.name);
  return isAdded
    ? [...lines, `${call(p.use('addMethod'), p.tk(shortName(owner.name)), quote(name), outputName)};`]
    : lines;
}
