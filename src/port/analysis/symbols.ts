// What can be reached by a name while the program runs, and so has to be in the run-time's table.
import { ANY, HINT_NAME, HINT_SYMBOL } from '../../perl/value-kinds.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  literalText,
  type Node,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import type { Hints } from './value-hints.js';
import { type Package, type Routine, splitName, type Variable } from './model.js';
import { CALLED_FOR_US, type Program, type SymbolicUse } from './program.js';

/** A name, with `undefined` for each part that is worked out. */
type Spelling = (string | undefined)[];

/** Whether it is a count, or a constant that does not stand for "none" as 0 and empty text do. */
function isPlainValue(written: Expression): boolean {
  const e = unwrap(written);
  return aggregateSigil(e) !== undefined || !/^0?$/.test(literalText(e) ?? '');
}

class Symbols {
  /** The constant keys that some such value is assigned to. */
  readonly #plainKeys = new Set<string | undefined>();

  constructor(
    readonly program: Program,
    readonly hints: Hints,
  ) {
    for (const { script } of program.units)
      walk(script.body, (found) => {
        if (found.type === 'assign' && found.target.type === 'entry' && isPlainValue(found.value))
          this.#plainKeys.add(literalText(found.target.key));
      });
    this.#plainKeys.delete(undefined);
  }

  #valuesOf(e: Expression): Expression[] | undefined {
    const variable = e.type === 'variable' ? this.program.variableOf.get(e) : undefined;
    if (!variable || variable.role === 'parameter' || variable.role === 'match') return undefined;
    return variable.origins.flatMap((origin) =>
      'kind' in origin ? [] : flatten(['value' in origin ? origin.value : origin.items]),
    );
  }

  #isText(expression: Expression, depth = 0): boolean {
    const e = unwrap(expression);
    if (
      ['string', 'template', 'word', 'match', 'typeglob'].includes(e.type) ||
      (e.type === 'binary' && e.op === '.')
    )
      return true;
    if (e.type === 'variable' && /^[1-9]/.test(e.name)) return true;
    const values = depth < 3 ? this.#valuesOf(e) : undefined;
    return (
      isCall(e, 'split', 'keys', 'lc', 'uc', 'sprintf', 'join') ||
      (Boolean(values?.length) && values!.every((each) => this.#isText(each, depth + 1)))
    );
  }

  #spelling(expression: Expression, depth = 0): Spelling {
    const e = unwrap(expression);
    if (e.type === 'template')
      return e.parts.flatMap((part) => (typeof part === 'string' ? [part] : this.#spelling(part, depth)));
    if (e.type === 'binary' && e.op === '.')
      return [e.left, e.right].flatMap((each) => this.#spelling(each, depth));
    const values = depth < 3 ? this.#valuesOf(e) : undefined;
    return values?.length === 1 && !aggregateSigil(values[0])
      ? this.#spelling(values[0], depth + 1)
      : [e.type === 'word' ? e.name : literalText(e)];
  }

  /** Tests of the package and of the bare name, and whether the latter is known in full or in part. */
  #matcher({ operand, pragmas }: SymbolicUse): {
    isOwner(name: string): boolean;
    isName(name: string): boolean;
    known: 'all' | 'part' | 'none';
  } {
    const whole = this.#spelling(operand)
      .map((part) => part ?? '\0')
      .join('');
    const [qualifier, name] = splitName(whole);
    const test = (text: string): RegExp =>
      new RegExp(`^${text.replace(/[^\w\0]/g, '\\$&').replaceAll('\0', '.*')}$`);
    const [owner, bare] = [test(qualifier ?? (name[0] === '\0' ? '\0' : pragmas.package)), test(name)];
    return {
      isOwner: (each) => owner.test(each),
      isName: (each) => bare.test(each),
      known: !name.includes('\0') ? 'all' : /\w/.test(name) ? 'part' : 'none',
    };
  }

  #mayBeName({ operand, sigil, pragmas, isExempt }: SymbolicUse): boolean {
    if (this.#isText(operand)) return true;
    const bare = unwrap(operand);
    if (['ref', 'array', 'hash', 'sub', 'subRef'].includes(bare.type)) return false;
    const isHinted = (this.hints.of(operand) & (HINT_SYMBOL | HINT_NAME)) !== 0;
    const isLifted = pragmas.strictRefs === 'lifted';
    const variable = this.program.variableOf.get(bare);
    if (isLifted && sigil === '$' && this.program.siteOf.has(bare)) return true;
    if (sigil === '*') return isLifted || isHinted || variable?.name === 'AUTOLOAD';
    if (sigil === '&')
      return (
        isHinted ||
        variable?.name === 'AUTOLOAD' ||
        ((isLifted || Boolean(isExempt)) && !this.#valuesOf(bare)?.some(({ type }) => /^sub/.test(type)))
      );
    return (
      (isHinted &&
        (sigil === '$' || isLifted || variable?.role === 'parameter') &&
        variable?.routine?.first !== variable) ||
      (isHinted && !variable?.routine?.owner.isClass && variable?.role === 'parameter')
    );
  }

  exposeVariable(variable: Variable): void {
    variable.isInTable = variable.hasAnyKeys = variable.isSurveyed = true;
    if (variable.role === 'global') variable.origins.push({ kind: ANY });
  }

  exposeSub(routine: Routine): void {
    routine.isInTable = true;
  }

  open(owner: Package): void {
    owner.subs.forEach((each) => this.exposeSub(each));
    for (const variable of [...owner.globals.values(), ...owner.constants.values()])
      this.exposeVariable(variable);
  }

  /** The sigils that an assignment to a glob may replace. */
  #replaced({ assigned }: SymbolicUse): string {
    const value = assigned && unwrap(assigned);
    if (!value) return '';
    if (/^(sub|subRef|codeRef)$/.test(value.type) || (value.type === 'method' && value.name === 'can'))
      return '&';
    if (value.type === 'ref')
      return aggregateSigil(value.operand) ?? (value.operand.type === 'typeglob' ? '$@%&*' : '$');
    return { array: '@', hash: '%' }[value.type as string] ?? '$@%&*';
  }

  #isMisused({ operand, sigil }: SymbolicUse): boolean {
    const e = unwrap(operand);
    if (sigil !== '@' && sigil !== '%') return false;
    if (e.type === 'entry') return this.#plainKeys.has(literalText(e.key));
    const origins = e.type === 'variable' ? this.program.variableOf.get(e)?.origins : undefined;
    return origins?.some((origin) => 'value' in origin && isPlainValue(origin.value)) ?? false;
  }

  follow(use: SymbolicUse): void {
    const { program } = this;
    if (!this.#mayBeName(use)) return void (this.#isMisused(use) && program.misused.add(use.node));
    const { isOwner, isName, known } = this.#matcher(use);
    const replaced = this.#replaced(use);
    const isLikely = (name: string): boolean =>
      isName(name) && (known !== 'none' || program.strings.has(name) || program.features.has('stash'));
    if (use.node.type !== 'typeglob' || replaced) program.symbolic.add(use.node);
    const owners = [...program.packages.values()].filter(({ name }) => isOwner(name));
    if (replaced.includes('&')) program.lateNames.push({ fits: isLikely, owners });
    for (const owner of owners) {
      if (isName('') && use.sigil === '%') this.open(owner);
      owner.hasLateNames ||= replaced.includes('&') && known !== 'all';
      for (const [key, variable] of [
        ...owner.globals,
        ...[...owner.constants].map(([name, each]) => [`&${name}`, each] as const),
      ]) {
        const isReached = use.sigil === '*' ? key[0] !== '*' || replaced : key[0] === use.sigil;
        if (
          !isReached ||
          !isName(variable.name) ||
          (replaced && known === 'none' && !isLikely(variable.name))
        )
          continue;
        this.exposeVariable(variable);
        variable.isRebound ||= replaced.includes(key[0]);
        program.symbolic.add(use.node);
      }
      for (const routine of use.sigil === '&' || use.sigil === '*' ? owner.subs.values() : []) {
        if (!isName(routine.name) || (replaced && !isLikely(routine.name))) continue;
        this.exposeSub(routine);
        routine.isReplaceable ||= replaced.includes('&');
        program.symbolic.add(use.node);
      }
    }
  }
}

/** `@EXPORT` and its like are in the output only if something may read them. */
function dropExportLists(program: Program, owner: Package): void {
  const inLists = new Set<unknown>();
  walk(owner.exportLists, (found) => inLists.add(found));
  const variables = [...owner.globals.values()].filter(({ name }) => /^EXPORT(_OK|_TAGS)?$/.test(name));
  if (
    variables.some(({ isInTable, mentions }) => isInTable || mentions.some(({ node }) => !inLists.has(node)))
  )
    return;
  for (const statement of owner.exportLists) program.absorbed.add(statement);
  for (const variable of variables)
    Object.assign(variable, { writes: 0, firstAssignment: undefined }).mentions.length = 0;
}

/** `%_`, in which a module may pass values to the subs that it calls. */
export function isSetByPerl({ foreignPackages }: Program, { sigil, name, writes }: Variable): boolean {
  return sigil + name === '%_' && !writes && foreignPackages.size > 0;
}

function isUnused(program: Program, { name, callers, escapes }: Routine): boolean {
  const isHook = CALLED_FOR_US.test(name) || name === 'new';
  return !(callers.length || escapes || isHook || program.spellsOut(name));
}

export function findSymbols(program: Program, hints: Hints): void {
  const symbols = new Symbols(program, hints);
  const packages = [...program.packages.values()];
  // A file that is worked out may be one that the converter has not seen.
  program.isOpenWorld ||= program.features.has('computed require');
  if (packages.some(({ globals }) => globals.has('%'))) program.features.add('stash');
  for (const use of program.symbolicUses) symbols.follow(use);
  for (const { node } of program.sites) {
    const called = node as Node<'method'>;
    for (const each of node.type === 'method' && !called.dynamic ? packages : []) {
      if (each.isClass && each.constants.has(called.name)) each.constants.get(called.name)!.isInTable = true;
    }
  }
  for (const owner of packages) {
    owner.isOpen ||=
      program.isOpenWorld ||
      program.isFragment ||
      owner.globals.has('%') ||
      (owner.name === 'main' && owner.isClass);
    if (owner.isOpen) symbols.open(owner);
    // What a class imports is a method too.
    for (const { module, names } of owner.isClass ? owner.importLists : [])
      for (const name of names.filter((each) => program.methodNames.has(each))) {
        const routine = program.packages.get(module)?.subs.get(name);
        if (routine) symbols.exposeSub(routine);
      }
    for (const routine of owner.subs.values()) {
      const isAsked =
        program.features.has(`&${owner.name}::${routine.name}`) ||
        program.strings.has(`${owner.name}::${routine.name}`) ||
        (routine.name === 'AUTOLOAD' && !owner.isClass) ||
        `${owner.name}::${routine.name}` === 'Tk::Error';
      const isOffered = owner.offeredToPerl && !owner.isBuiltInPerl && isUnused(program, routine);
      if (isOffered) owner.offeredToPerl!.push(routine);
      if (isAsked || isOffered || routine.isReplaceable) symbols.exposeSub(routine);
    }
    for (const variable of owner.globals.values()) {
      const isOfRunTime =
        !owner.isDefined ||
        /^(ISA|AUTOLOAD|TODO|opt_\w+)$/.test(variable.name) ||
        (variable.name === 'VERSION' && owner.isClass) ||
        (owner.hasLateNames && !variable.origins.length) ||
        (variable.name === '_' && (variable.sigil === '$' || isSetByPerl(program, variable)));
      const isOfEnvironment =
        program.environmentUsers.has(owner) && variable.sigil === '$' && !variable.declaration;
      if (isOfRunTime || isOfEnvironment) symbols.exposeVariable(variable);
      variable.isInTable ||= variable.isShared;
      if (variable.name === 'ISA' && variable.mentions.length) owner.inheritsLate = owner.isClass;
    }
    dropExportLists(program, owner);
  }
}
