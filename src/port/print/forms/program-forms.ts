// Functions that concern the program itself: its subs, packages and files.
import { ARRAY, CODE, NATURAL, OBJECT, UNDEFINED, WORD } from '../../../perl/value-kinds.js';
import type { Variable } from '../../analysis/model.js';
import type { EvalScope } from '../../analysis/program.js';
import { type Call, defineForm } from '../../library.js';
import { DEFAULT_PRAGMAS } from '../../syntax/pragmas.js';
import { aggregateSigil, literalText, undeclared, unwrap } from '../../syntax/syntax-tree.js';
import { call, quote } from '../code.js';
import { loadsByName } from '../print-imports.js';
import { classCode } from '../print-methods.js';
import { container, place, reference } from '../print-places.js';
import { type Printer, refuse } from '../printer.js';
import { anyHandle, currentPackage, holderOf, variableCode } from '../print-variables.js';

defineForm('bless', {
  gives: (kinds, e) => OBJECT | (kinds.of(e.args[0]) & (ARRAY | CODE)),
  value: (p, e) => p.call('bless', p.value(e.args[0]), classCode(p, e.args[1])),
});

function wantarray({ frame: { context } }: Printer): string {
  const fixed = { "'list'": '1', "'scalar'": '0', "'void'": 'undefined' }[context];
  return fixed ?? `(${context} === 'void' ? undefined : Number(${context} === 'list'))`;
}

defineForm('wantarray', {
  least: 0,
  isPure: true,
  gives: NATURAL | UNDEFINED,
  value: wantarray,
  condition: ({ frame: { context } }) =>
    context.startsWith("'") ? String(context === "'list'") : `(${context} === 'list')`,
});

defineForm('__FILE__', {
  least: 0,
  isPure: true,
  gives: WORD,
  value: (p) => (p.program.isFragment ? quote(p.unit.source.name) : p.call('ownFile', 'import.meta.url')),
});

defineForm('__SUB__', {
  least: 0,
  gives: CODE,
  value: (p, e) =>
    p.frame.routine?.form === 'function' && p.frame.routine.name
      ? p.nameOf(p.frame.routine)
      : refuse(e, '__SUB__ outside a named sub; keep the sub in a variable'),
});

defineForm('Tk::MainLoop', {
  least: 0,
  takes: '',
  gives: UNDEFINED,
  value: (p) =>
    p.frame.canAwait && (p.frame.routine || p.unit === p.program.units[0])
      ? `(await ${p.tk('MainLoop')}())`
      : p.call('mainLoop'),
});

function tiedVariable(p: Printer, e: Call): string {
  const target = undeclared(unwrap(e.args[0]));
  p.program.features.add('classes by name');
  if (target.type === 'typeglob' || target.type === 'word') return anyHandle(p, target);
  if (!aggregateSigil(target)) return reference(p, target);
  const found = p.program.variableOf.get(target);
  if (e.name !== 'tie' || (found && !found.isInTable)) return container(p, target, true);
  const whole = p.call('tieable', container(p, target, true));
  if (found)
    return `${p.call('globOf', quote(`${found.owner!.name}::${found.name}`))}.assign(${whole}).slot(${quote(found.sigil === '@' ? 'ARRAY' : 'HASH')})`;
  return target.type === 'deref'
    ? `(${place(p, target.operand)} = ${whole})`
    : refuse(e, `tie of ${p.unit.source.text.slice(target.start, target.end)}`);
}

defineForm('tie tied untie', {
  value: (p, e) =>
    call(
      e.args.slice(1, 2).some((arg) => p.shapes.isList(arg)) ? p.untyped(p.use(e.name)) : p.use(e.name),
      tiedVariable(p, e),
      ...p.items(e.args.slice(1)),
    ),
});

/** How the text of an `eval` reaches a variable. */
function accessor(p: Printer, variable: Variable): string {
  const { sigil, role, owner, name, isBoxed } = variable;
  if (role === 'global') return quote(`${owner!.name}::${name}`);
  if (p.aliases.has(variable)) return `() => ${p.aliases.get(variable)!.reference()}`;
  if (sigil !== '$' || isBoxed) return `() => ${holderOf(p, variable)}`;
  const [code, to] = [variableCode(p, variable), p.unusedName('to')];
  return role === 'self'
    ? `() => ${p.tk('ref')}(${code})`
    : `[() => ${code}, (${to}: ${p.use('Scalar')}) => (${code} = ${to})]`;
}

function evalScope(p: Printer, { variables, pragmas }: EvalScope): string {
  const entries = (isWanted: (variable: Variable) => boolean): string[] =>
    [...variables].flatMap(([name, variable]) =>
      isWanted(variable) && !variable.shadow?.isSeen
        ? `${name[0] === '$' ? name : quote(name)}: ${accessor(p, variable)}`
        : [],
    );
  const isOfFile = (variable: Variable): boolean =>
    variable.scope === p.unit.scope && !p.program.isFragment && !p.unit.isDeferred;
  const shared = entries(isOfFile);
  const all =
    shared.length > 3
      ? [
          `...${p.bind(`{ ${shared.join(', ')} }`, () => p.uniqueName('fileVariables'))}`,
          ...entries((each) => !isOfFile(each)),
        ]
      : entries(() => true);
  const features = [...pragmas.features].join(' ');
  const settings = [
    ...(pragmas.package === 'main' ? [] : [`package: ${quote(pragmas.package)}`]),
    ...(pragmas.strictVars || pragmas.strictRefs === 'on'
      ? [
          `strict: ${quote([pragmas.strictVars && 'vars', pragmas.strictRefs === 'on' && 'refs'].filter(Boolean).join(' '))}`,
        ]
      : []),
    ...(features === [...DEFAULT_PRAGMAS.features].join(' ') ? [] : [`features: ${quote(features)}`]),
    ...(all.length ? [`variables: { ${all.join(', ')} }`] : []),
  ];
  return `{ ${settings.join(', ')} }`;
}

function evaluation(p: Printer, e: Call, context: string): string {
  const scope = p.program.evalScopes.get(e);
  if (e.name === 'do' || !scope)
    return p.call(
      'doFile',
      p.value(e.args[0]),
      context === "'scalar'" && !currentPackage(p) ? undefined : context,
      currentPackage(p),
    );
  const code = p.call(
    'evaluate',
    p.value(e.args[0]),
    evalScope(p, scope),
    context === "'scalar'" ? undefined : context,
  );
  const match = p.program.variableOf.get(scope.match);
  return match ? p.call('withMatch', match.outputName, `() => ${code}`) : code;
}

defineForm('eval do', {
  inScalar: 'own',
  value: (p, e) => evaluation(p, e, "'scalar'"),
  list: (p, e) => p.call('inList', evaluation(p, e, "'list'")),
  marked: (p, e) => evaluation(p, e, p.frame.context),
});

function requiring(p: Printer, e: Call): string | undefined {
  const { program, unit } = p;
  const file = literalText(e.args[0]);
  const module = /^([\w/]+)\.pm$/.exec(file ?? '')?.[1].replaceAll('/', '::');
  const where = module && program.modules.get(module);
  const own = [...unit.requires].find(({ keys }) => keys.has(file?.replace(/^\.\//, '') ?? ''));
  if (unwrap(e.args[0]).type === 'number' || /^[^ -~]/.test(file ?? '')) return undefined;
  if (where === 'perl') unit.remark('perl', e, module!);
  if (where === 'missing')
    unit.remark('note', e, `the module ${module} is not available, so this require fails`);
  const isLoaded = own
    ? !own.isDeferred
    : where === 'standard' || where === 'toolkit' || (module !== undefined && !where && !program.isFragment);
  return isLoaded && !loadsByName(program)
    ? undefined
    : p.call('requireFile', p.value(e.args[0]), own || where ? undefined : currentPackage(p));
}

defineForm('require', {
  value: (p, e) => requiring(p, e) ?? '1',
  effect: (p, e) => [requiring(p, e) ?? []].flat().map((code) => `${code};`),
});
