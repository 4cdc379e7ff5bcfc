// Subs as functions, and packages as classes.
import { constructionIn, widgetBase } from '../analysis/classes.js';
import type { Package, Routine, Variable } from '../analysis/model.js';
import { libraryClass, shortName } from '../analysis/toolkit.js';
import {
  aggregateSigil,
  contains,
  type Expression,
  flatten,
  isCall,
  literalText,
  type Statement,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { isSimpleKind } from './assignments.js';
import { methodName } from './calls.js';
import { arrow, braces, call, quote } from './code.js';
import { type Ending, type Printer, refuse } from './printer.js';
import { surrounded } from './statements.js';

function markedResult(p: Printer, written: Expression | undefined): string {
  const e = written && unwrap(written);
  const results = (...args: string[]): string => call(p.use('results'), ...args);
  if (!e) return results('[]', "'last'");
  if (e.type === 'ternary' && isCall(unwrap(e.test), 'wantarray'))
    return results(p.array(e.then), `() => (${p.value(e.otherwise)})`);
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
    const decided =
      e?.type === 'ternary' && isCall(unwrap(e.test), 'wantarray') && shape !== 'marked' ? e : undefined;
    if (decided)
      e = shape === 'list' || !p.frame.routine?.contexts.has('scalar') ? decided.then : decided.otherwise;
    if (form === 'constructor') return ['return;'];
    if (shape === 'void') return [...(e ? p.effect(e) : []), 'return;'];
    if (shape === 'marked') return [`return ${markedResult(p, e)};`];
    if (shape === 'list') return [`return ${!e ? '[]' : aggregateSigil(e) ? p.copy(e) : p.array(e)};`];
    return [e && flatten([e]).length ? `return ${p.value(e)};` : 'return;'];
  };
}

/** The fewest and the most arguments that its known callers pass. */
function argumentCounts(p: Printer, routine: Routine): [least: number, most: number] {
  let [least, most] = [routine.escapes === 'anywhere' || p.program.isLibrary ? 0 : Infinity, 0];
  for (const { node } of routine.sites) {
    const args = flatten('args' in node ? node.args : []);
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
    if (
      found.type === 'entry' &&
      found.container.type === 'deref' &&
      isOptions(found.container.operand) &&
      literalText(found.key)
    )
      keys.push(unwrap(found.key));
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
    if (start.type === 'method') {
      const parent = p.program.calleeOf.get(start);
      const count = (parent?.node.signature?.length ?? 0) - 2;
      const args = flatten(start.args);
      return [
        `${call('super', ...(parent?.takesHash ? [...p.items(args.slice(0, count)), p.hash(args.slice(count))] : p.items(args)))};`,
      ];
    }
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

function signatureAndBody(p: Printer, routine: Routine): string {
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
function noteObstacle(p: Printer, routine: Routine): string[] {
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

function method(p: Printer, routine: Routine): string[] {
  const name = methodName(p, routine);
  if (routine.form === 'function') {
    const isStatic = /^(class|proto)$/.test(routine.first?.name ?? '') || routine.name === 'new';
    return [
      '',
      `${isStatic ? 'static ' : ''}${name}(...args) { return (${routine.outputName} as ${p.use('Scalar')})(this, ...args); }`,
    ];
  }
  const head =
    routine.form === 'constructor' ? 'constructor' : routine.form === 'static' ? `static ${name}` : name;
  return [...noteObstacle(p, routine), head + signatureAndBody(p, routine)];
}

function heritage(p: Printer, owner: Package): string {
  const [name] = owner.parents;
  const own = p.program.packages.get(name);
  if (own?.isDefined) return ` extends ${p.nameOf(own)}`;
  const isKnown = name !== undefined && libraryClass(name) !== undefined;
  return isKnown ? ` extends ${p.tk(shortName(name))}<${p.use('Hash')}>` : '';
}

function factory(p: Printer, owner: Package, at: Statement): string[] {
  const { factory: made, outputName } = owner;
  if (!made) return [];
  if (!widgetBase(p.program, owner)) {
    if (!libraryClass(made.host) || !owner.subs.has('new'))
      refuse(at, `the base class of the widget ${made.name}`);
    const create = `(...args) => ${p.use('callMethod')}(${outputName}, 'new', ...args)`;
    return [`${call(p.use('addMethod'), p.tk(shortName(made.host)), quote(made.name), create)};`];
  }
  const tag = owner.name === `Tk::${made.name}` ? undefined : quote(owner.name);
  return [
    `${call(p.tk('Construct'), quote(made.name), outputName, tag)};`,
    '',
    `declare module 'perltk-ts' { interface Factories { ${quote(made.name)}: Tk.Factory<${outputName}, ${p.use('Hash')}>; } }`,
  ];
}

/** @param statementOf Where each sub is defined, for its comments. */
export function classDeclaration(
  p: Printer,
  owner: Package,
  statementOf: Map<Routine, Statement>,
  at: Statement,
): string[] {
  const isWidget = widgetBase(p.program, owner) !== undefined;
  const members = [`[key: string]: ${p.use('Scalar')};`];
  if (owner.name !== (isWidget ? `Tk::${owner.outputName}` : owner.outputName))
    members.push(`static packageName = ${quote(owner.name)};`);
  for (const routine of owner.subs.values()) {
    const statement = statementOf.get(routine);
    if (routine.form === 'function') members.push(...(routine.isForwarded ? method(p, routine) : []));
    else if (statement) members.push('', ...surrounded(p, statement, () => method(p, routine)));
  }
  const isExported = owner.isShared || p.unit !== p.program.units[0] || p.program.isLibrary;
  const head = `${isExported ? 'export ' : ''}class ${owner.outputName}${heritage(p, owner)}`;
  return [
    '',
    `${head} ${braces(members)}`,
    ...surrounded(p, { ...at, before: [], within: [], after: undefined }, () => factory(p, owner, at)),
    '',
  ];
}
