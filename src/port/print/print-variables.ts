// Where each variable is in the output: in one of JavaScript's, or in the run-time's table.
import { HANDLE, isOnly } from '../../perl/value-kinds.js';
import { splitName, type Variable } from '../analysis/model.js';
import { isOfMatch, SPECIAL_VARIABLES, specialName } from '../analysis/special-variables.js';
import { isSetByPerl } from '../analysis/symbols.js';
import { IMPORTED_FROM_PERL } from '../analysis/uses.js';
import { type Expression, type Node, unwrap } from '../syntax/syntax-tree.js';
import { isIdentifier, quote } from './code.js';
import { type Printer, refuse } from './printer.js';
import { literal } from './print-strings.js';

export function dotted(holder: string, key: string): string {
  return isIdentifier(key) ? `${holder}.${key}` : `${holder}[${quote(key)}]`;
}

function fullName({ owner, name }: Variable): string {
  return `${owner!.name.replace(IMPORTED_FROM_PERL, '')}::${name}`;
}

function isForeign(p: Printer, { owner }: Variable): boolean {
  return owner !== undefined && !owner.isDefined && p.program.foreignPackages.has(owner.name);
}

/** The object and the key of a scalar that is in the table. */
export function tableSlot(p: Printer, variable: Variable): [holder: string, key: string] | undefined {
  const { owner, name, sigil, role, isInTable } = variable;
  if (!isInTable || role !== 'global' || sigil !== '$') return undefined;
  if (name === '_') return [p.use('special'), 'topic'];
  if (isForeign(p, variable)) return [p.call('perlVariable', quote(`$${fullName(variable)}`)), 'value'];
  const wanted =
    owner!.name === 'main' ? 'globals' : `${splitName(owner!.name)[1].replace(/\W/g, '_')}Globals`;
  return [p.bind(p.call('scalarsOf', quote(owner!.name)), () => p.uniqueName(wanted)), name];
}

function handleCode(p: Printer, variable: Variable): string {
  const { name, owner, isRebound } = variable;
  const { data } = p.unit.script;
  if (name === 'ARGV') return p.call('argumentFiles');
  if (/^STD(IN|OUT|ERR)$/.test(name) && !isRebound && !p.program.isFragment) return p.use(name);
  const holder =
    name === 'DATA' && p.program.units.findLast(({ script }) => script.data?.pragmas.package === owner!.name);
  const own = name === 'DATA' && data?.pragmas.package === owner!.name ? data : holder && holder.script.data;
  if (own)
    return p.bind(
      p.call('dataHandle', literal(p, own.text, true), own.pragmas.utf8 ? "':utf8'" : undefined),
      () => variable.outputName,
    );
  const code = p.call('handleNamed', quote(fullName(variable)));
  return isRebound || p.program.isFragment ? code : p.bind(code, () => variable.outputName);
}

/** The name that holds a variable: for a boxed one, its `Tk.Ref`. */
export function holderOf(p: Printer, variable: Variable): string {
  const { role, sigil, owner, name } = variable;
  if (role === 'self') return 'this';
  if (role === 'handle' && owner) return handleCode(p, variable);
  if (role !== 'global' || !variable.isInTable) return p.nameOf(variable);
  if (sigil === '$') return dotted(...tableSlot(p, variable)!);
  if (!name) return p.call('hashOf', quote(`${owner!.name}::`));
  if (isForeign(p, variable) || isSetByPerl(p.program, variable))
    return p.call('perlVariable', quote(sigil + fullName(variable)));
  const code = p.call(sigil === '@' ? 'arrayNamed' : 'hashNamed', quote(fullName(variable)));
  const mayMove =
    variable.isRebound ||
    variable.isTied ||
    p.program.isFragment ||
    (owner!.hasLateNames && !variable.writes && variable.origins.every((origin) => 'kind' in origin));
  return mayMove ? code : p.bind(code, () => variable.outputName);
}

export function variableCode(p: Printer, variable: Variable): string {
  const alias = p.aliases.get(variable);
  if (alias) return alias.code;
  if (variable.role === 'self' && variable.routine!.form === 'static') return p.call('className', 'this');
  return holderOf(p, variable) + (variable.isBoxed ? '.value' : '');
}

/** `$1`, `$&` and the like. */
function matchPart(p: Printer, e: Node<'variable'>): string {
  const variable = p.program.variableOf.get(e);
  const match = variable?.outputName ?? p.use('special.match');
  const isGiven = variable !== undefined && [...p.program.givenMatchOf.values()].includes(variable);
  const group = (number: string): string => `${match}${isGiven ? '' : '?.'}[${number}]`;
  const name = specialName(e)
    .replace('$^PREMATCH', '$`')
    .replace('$^POSTMATCH', "$'")
    .replace('$^MATCH', '$&');
  const helper = {
    '$`': 'prematch',
    "$'": 'postmatch',
    '$+': 'lastGroup',
    '$^N': 'lastGroup',
    '%+': 'namedGroups',
    '@-': 'matchStarts',
    '@+': 'matchEnds',
  }[name];
  if (helper) return p.call(helper, match);
  return e.sigil === '$' ? group(name === '$&' ? '0' : e.name) : refuse(e, `the variable ${name}`);
}

/** A scalar's value, or a whole array or hash. */
export function variable(p: Printer, e: Node<'variable'>): string {
  const found = p.program.variableOf.get(e);
  if (isOfMatch(e)) return matchPart(p, e);
  if (found) return variableCode(p, found);
  const name = specialName(e);
  const { helper, code } = SPECIAL_VARIABLES[name] ?? {};
  if (name === '@_') return `([] as ${p.use('Scalar')}[])`;
  return helper ? p.use(helper) : (code ?? refuse(e, `the variable ${name}`));
}

/** A file handle as it is written, for a function that takes any. */
export function anyHandle(p: Printer, written: Expression): string {
  const bare = unwrap(written);
  const e = bare.type === 'ref' && unwrap(bare.operand).type === 'typeglob' ? unwrap(bare.operand) : bare;
  if (e.type === 'word' && e.name === '_') return p.call('fileTest.latest');
  const found = e.type === 'word' || e.type === 'typeglob' ? p.program.variableOf.get(e) : undefined;
  return found ? holderOf(p, found) : p.value(e);
}

/** The same, as a `FileHandle`. */
export function handle(p: Printer, e: Expression): string {
  const isSure = isOnly(p.kind(e), HANDLE) || unwrap(e).type === 'typeglob';
  return isSure ? anyHandle(p, e) : p.call('handle', anyHandle(p, e));
}

/** `*name` or `*$name`, as a `Glob`. */
export function globCode(p: Printer, written: Expression): string {
  const e = unwrap(written);
  const name =
    e.type === 'typeglob' ? quote(e.name) : p.value(e.type === 'deref' && e.sigil === '*' ? e.operand : e);
  return p.call('globOf', name, currentPackage(p));
}

/** The argument that says which package a name is in, where that is not the default. */
export function currentPackage(p: Printer): string | undefined {
  return p.package.name === 'main' ? undefined : quote(p.package.name);
}
