// Subs: their parameters, their bodies and their results.
import { HINT_MORTAL, isOnly, NUMBER, UNDEFINED } from '../../perl/value-kinds.js';
import { constructionIn, extendsLibrary } from '../analysis/find-classes.js';
import { argumentsAt, type Routine, type Variable } from '../analysis/model.js';
import { type Expression, flatten, literalText, unwrap, walk } from '../syntax/syntax-tree.js';
import { TAKES_OPTIONS } from '../toolkit/widget-facts.js';
import { callArguments } from './print-arguments.js';
import { entered } from './print-assignments.js';
import { arrow, braces, call, quote } from './code.js';
import { stateDeclaration } from './print-declarations.js';
import { catchingReturn } from './print-jumps.js';
import type { Ending, Printer } from './printer.js';

function resultOf(p: Printer, { shape, form }: Routine, written: Expression | undefined): string {
  const e = written && flatten([written]).length ? unwrap(written) : undefined;
  if (form === 'constructor' || shape === 'void') return '';
  if (shape === 'marked') return p.marked(e);
  if (shape === 'list') return e ? p.copy(e) : '[]';
  if (e && p.frame.context !== "'scalar'" && !p.shapes.isList(e)) return p.marked(e);
  return e ? p.value(e) : '';
}

function endingOf(p: Printer, routine: Routine): Ending {
  const givesMortal =
    p.kinds.hints.withinCell(routine) & HINT_MORTAL &&
    p.program.variables.some((each) => each.routine === routine && each.isOwned && each.role !== 'handle');
  return {
    isUnseen: routine.shape === 'scalar' && ![...routine.contexts].some((each) => each !== 'void'),
    result(written) {
      if (routine.form === 'constructor') return '';
      const code = resultOf(p, routine, written);
      return code && givesMortal ? `${p.scope(true)}.give(${code})` : code;
    },
  };
}

/** The fewest and the most arguments that its known callers pass. */
function argumentCounts(p: Printer, routine: Routine): [least: number, most: number] {
  let [least, most] = [p.program.isPrivate(routine) ? Infinity : 0, 0];
  for (const site of routine.callers) {
    const args = argumentsAt(site);
    const isLoose = p.program.aliasingCalls.has(site.node) || args.length > 1;
    const spreadAt = p.program.aliasingCalls.has(site.node)
      ? 0
      : args.findIndex((arg) => p.shapes.isList(arg));
    least = Math.min(
      least,
      spreadAt < 0 ? args.length : spreadAt,
      isLoose && args.some((arg) => /^(call|method|step|assign)$/.test(arg.type)) ? 0 : Infinity,
    );
    most = Math.max(most, spreadAt < 0 ? args.length : Infinity);
  }
  return [least, routine.takesHash ? 0 : most];
}

/** The options of `Populate` come without dashes. Constant keys lose theirs; other uses get a view. */
function dashedOptions(p: Printer, routine: Routine, options: Variable): string[] {
  const isOptions = (e: Expression): boolean => p.program.variableOf.get(unwrap(e)) === options;
  const keys: Expression[] = [];
  let passed = 0;
  walk(routine.node.body, (found) => {
    const isOption =
      found.type === 'entry' && found.container.type === 'deref' && isOptions(found.container.operand);
    if (isOption && literalText(found.key)?.startsWith('-')) keys.push(unwrap(found.key));
    if (found.type === 'method' && found.name === 'SUPER::Populate')
      passed += flatten(found.args).filter(isOptions).length;
  });
  const name = options.outputName;
  if (options.sigil !== '$')
    return options.sigil === '@' ? [`${name}.push(${p.call('dashed', `${name}.pop()`)});`] : [];
  if (keys.length + passed < options.mentions.length || p.program.isFragment)
    return [`${name} = ${p.call('dashed', name)};`];
  for (const key of keys) if (key.type === 'string') key.value = key.value.slice(1);
  return [];
}

/** The parameter list, and the statements that make the parameters into what the body expects. */
function parametersOf(p: Printer, routine: Routine): [list: string, opening: string[]] {
  const all = routine.node.signature!.map(({ target, fallback }) => ({
    variable: p.program.variableOf.get(target)!,
    fallback,
  }));
  const opening: string[] = [];
  const hasReceiver = routine.form !== 'function';
  const receiver = routine.form === 'static' ? () => p.call('className', 'this') : () => 'this';
  const [least, most] = argumentCounts(p, routine);
  const options = TAKES_OPTIONS.has(routine.name)
    ? all.find(({ variable }, at) => at === 1 || variable.sigil !== '$')?.variable
    : undefined;
  const self = hasReceiver && all[0]?.variable.sigil === '$' ? all.shift()!.variable : undefined;
  const boxed = (variable: Variable): string[] =>
    variable.isBoxed ? [`${variable.outputName} = ${p.tk('ref')}(${variable.outputName});`] : [];
  if (self && self.role !== 'self')
    opening.push(
      `${self.isHoisted ? '' : 'let '}${self.outputName}${self.isHoisted ? '' : `: ${p.use('Scalar')}`} = ${receiver()};`,
      ...boxed(self),
    );
  if (options) opening.push(...dashedOptions(p, routine, options));
  const list = all.map(({ variable, fallback }, at) => {
    const name = variable.outputName;
    if (variable.sigil === '$') {
      const empty = variable.coercion && { '@': '[]', '%': '{}' }[variable.coercion as '@' | '%'];
      // JavaScript takes the default for an undefined argument too.
      const isCounted =
        fallback &&
        routine.name &&
        variable.origins.some(
          (origin) =>
            'kind' in origin ||
            ('value' in origin && origin.value !== fallback && p.kind(origin.value) & UNDEFINED),
        );
      if (isCounted) opening.push(`if (arguments.length <= ${at}) ${name} = ${p.value(fallback)};`);
      const start = isCounted ? undefined : fallback ? p.value(fallback) : empty;
      if (!empty || fallback) opening.push(...boxed(variable), ...entered(p, variable));
      // Inside brackets, the compiler cannot tell what a callback will be given.
      if (start) return `${name}: ${p.use('Scalar')} = ${start}`;
      return routine.name
        ? name +
            ((at >= least && !routine.isComparator) ||
            fallback ||
            all.slice(0, at).some((each) => each.fallback || /[@%]/.test(each.variable.coercion ?? ''))
              ? '?'
              : '')
        : `${name}?: ${p.use('Scalar')}`;
    }
    if (routine.takesHash) return `${name}: ${p.use('Hash')} = {}`;
    const rest = variable.sigil === '@' ? name : p.unusedName('pairs');
    if (hasReceiver && !self) opening.push(`${rest}.unshift(${receiver()});`);
    if (variable.sigil === '%')
      opening.push(`${variable.writes ? 'let' : 'const'} ${name} = ${p.call('toHash', rest)};`);
    else if (routine.changesArguments && variable.name === '_')
      opening.push(`${name} = ${p.call('argumentList', name)};`);
    return `...${rest}${routine.name ? '' : `: ${p.use('Scalar')}[]`}`;
  });
  if (most > list.length && !list.at(-1)?.startsWith('...')) list.push('..._unused');
  return [list.join(', '), opening];
}

function prepareConstructor(p: Printer, routine: Routine): void {
  const { statement, start, dropped } = constructionIn(p.program, routine)!;
  for (const each of dropped) p.replaced.set(each, () => []);
  p.replaced.set(statement, () => {
    if (start.type === 'method')
      return [`${call('super', ...callArguments(p, start, "'scalar'", p.program.calleeOf.get(start)))};`];
    const first = routine.owner.parents.length ? ['super();'] : [];
    return start.items.length ? [...first, `Object.assign(this, ${p.value(start)});`] : first;
  });
}

/** The code of the context that a sub is called in, where that is always the same. */
function fixedContext({ contexts }: Routine): string {
  return quote(
    contexts.has('scalar') ? 'scalar' : contexts.has('list') || contexts.has('loose') ? 'list' : 'void',
  );
}

function partsOf(p: Printer, routine: Routine): [parameters: string, body: string[]] {
  const ending = endingOf(p, routine);
  const { shape, form, node, isAsync, isComparator, asksContext } = routine;
  const context = asksContext
    ? p.uniqueName('context')
    : shape === 'list' || (shape === 'marked' && !routine.usesWantarray)
      ? "'list'"
      : fixedContext(routine);
  if (form === 'constructor') prepareConstructor(p, routine);
  return p.inFrame(
    {
      routine,
      ending,
      context,
      canAwait: isAsync,
      isComparing: isComparator && routine.callers.every((site) => site.isInClosure),
    },
    () => {
      const [parameters, opening] = parametersOf(p, routine);
      const lines = p.body(node.body, shape === 'void' || form === 'constructor' ? undefined : ending);
      if (lines.at(-1) === 'return;') lines.pop();
      return [
        parameters,
        [
          ...(asksContext ? [`const ${context} = ${p.call('callContext')};`] : []),
          ...opening,
          ...catchingReturn(p, lines),
        ],
      ];
    },
  );
}

export function closure(p: Printer, routine: Routine): string {
  const code = arrow(...partsOf(p, routine));
  // Each closure has `state` variables of its own.
  return routine.states.length
    ? `${arrow('', [...routine.states.flatMap((each) => stateDeclaration(p, each)), `return ${code};`])}()`
    : code;
}

export function signatureAndBody(p: Printer, routine: Routine): string {
  const [parameters, body] = partsOf(p, routine);
  const { shape, form, isAsync } = routine;
  const isPlain =
    form === 'constructor' ||
    isAsync ||
    (shape === 'scalar' &&
      isOnly(routine.kind, NUMBER) &&
      !routine.sites.length &&
      routine.results.length === 1) ||
    !routine.callers.some(({ context }) => context !== 'void');
  return `(${parameters})${isPlain ? '' : `: ${p.use('Scalar')}${shape === 'list' && /^(?!\/\/).*\breturn\b/m.test(body.join('\n')) ? '[]' : ''}`} ${braces(body)}`;
}

export function functionDeclaration(p: Printer, routine: Routine): string[] {
  const { outputName, owner, name, unit } = routine;
  const isExported = routine.isShared || (p.program.isLibrary && unit === p.program.units[0]);
  const head = `${isExported && !p.program.isFragment ? 'export ' : ''}${routine.isAsync ? 'async ' : ''}function ${outputName}`;
  const isAdded = extendsLibrary(owner) && !p.program.isFragment && `${owner.name}::${name}` !== 'Tk::Error';
  return [
    head + signatureAndBody(p, routine),
    ...(isAdded ? [`${p.call('addMethod', quote(owner.name), quote(name), outputName)};`] : []),
  ];
}
