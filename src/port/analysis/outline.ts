// The first pass: which files, packages, subs and constants there are, and what inherits from what.
import {
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isVariable,
  literalText,
  type Node,
  type Statement,
  type StatementOf,
  undeclared,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { KNOWN_MODULES } from './library.js';
import { append, type Package, type Program, Routine, splitName, type Unit, Variable } from './model.js';
import { simplify } from './simplify.js';
import { isToolkitModule, libraryClass } from './toolkit.js';

/** Finds a module, or a file that is required by name, among the script's own. */
export type Loader = (file: string, from: Unit, folders: string[]) => Unit | undefined;

function texts(expressions: Expression[]): (string | undefined)[] {
  return flatten(expressions).map((each) => (each.type === 'word' ? each.name : literalText(each)));
}

/** The last part of `"$FindBin::Bin/lib"`, which is taken as relative to the script. */
function relativePath(path: Expression): string | undefined {
  const last =
    path.type === 'template'
      ? path.parts.at(-1)
      : path.type === 'binary'
        ? literalText(path.right)
        : undefined;
  return typeof last === 'string' && last.startsWith('/') ? last.slice(1) : literalText(path);
}

class Outliner {
  #package: Package;
  readonly #comparators = new Set<Node<'sub'>>();

  constructor(
    readonly program: Program,
    readonly unit: Unit,
    readonly load: Loader,
    readonly folders: string[],
  ) {
    this.#package = program.package('main', unit);
    this.#package.isDefined = true;
  }

  run(): void {
    const { body } = this.unit.script;
    this.program.units.push(this.unit);
    simplify(body, this.program.openBlocks, this.#comparators);
    this.#block(body);
  }

  #block(block: Block): void {
    const outer = this.#package;
    for (const statement of block.statements) this.#statement(statement);
    this.#package = outer;
  }

  /** Looks at whatever is directly in `root`, and hands its inner statements on. */
  #inside(root: Statement): void {
    const isInner = (found: Expression | Statement): boolean => found !== root && 'before' in found;
    const visit = (found: Expression | Statement): void => {
      if (isInner(found)) this.#statement(found as Statement);
      else if (found.type === 'sub')
        this.#routine(root.type === 'function' && found === root.sub ? root.name : '', found);
      else if (isCall(found as Expression, 'bless')) this.#package.isClass = true;
    };
    walk(root, visit, isInner);
  }

  #routine(fullName: string, sub: Node<'sub'>): void {
    const [qualifier, name] = splitName(fullName);
    const owner = qualifier ? this.program.package(qualifier, this.unit) : this.#package;
    const routine = new Routine(name, this.unit.scope, sub, owner);
    routine.isComparator = this.#comparators.has(sub);
    this.program.routines.set(sub, routine);
    if (name) owner.subs.set(name, routine);
  }

  #statement(statement: Statement): void {
    const { program, unit } = this;
    if (statement.type === 'package') {
      this.#package = program.package(statement.name, unit);
      if (!this.#package.isDefined) this.#package.scope = unit.scope;
      this.#package.isDefined = true;
    }
    program.packageOf.set(statement, this.#package);
    if (statement.type === 'block') {
      const defines = statement.body.statements.some(({ type }) => type === 'function' || type === 'package');
      const jumps = (): boolean =>
        contains(
          statement.body,
          ({ type }) => type === 'local',
          ({ type }) => type === 'sub',
        );
      if (statement.phase ? statement.phase !== 'END' : defines && !jumps())
        program.openBlocks.add(statement.body);
      return this.#block(statement.body);
    }
    const isAbsorbed =
      statement.type === 'use'
        ? this.#use(statement)
        : statement.type === 'expression' && this.#declares(statement);
    if (isAbsorbed) program.absorbed.add(statement);
    else this.#inside(statement);
  }

  #refuse(statement: Statement, reason: string): false {
    this.program.refused.set(statement, reason);
    return false;
  }

  #loadFile(statement: Statement, file: string): boolean {
    const loaded = this.load(file, this.unit, this.folders);
    if (!loaded) return false;
    this.unit.loads.set(statement, loaded);
    if (!this.program.units.includes(loaded))
      new Outliner(this.program, loaded, this.load, this.folders).run();
    return true;
  }

  #require(statement: Statement, module: string): boolean {
    this.unit.modules.add(module);
    if (KNOWN_MODULES.has(module) || this.#loadFile(statement, `${module.replaceAll('::', '/')}.pm`))
      return true;
    if (isToolkitModule(module) || this.program.packages.get(module)?.isDefined) return true;
    return this.#refuse(statement, `the module ${module} is not available`);
  }

  #inherit(statement: Statement, names: (string | undefined)[]): boolean {
    if (names.includes(undefined)) return this.#refuse(statement, 'the base class is not a constant');
    const parents = (names as string[]).filter(
      (name) => !/^(-norequire|Exporter|AutoLoader|DynaLoader|Tk::Derived)$/.test(name),
    );
    this.#package.parents.push(...parents);
    return this.#package.parents.length < 2 || this.#refuse(statement, 'multiple inheritance');
  }

  #use(statement: StatementOf<'use'>): boolean {
    const { module, args = [] } = statement;
    const names = texts(args);
    if (statement.isNegated) return true;
    if (module === 'constant') return this.#constants(args);
    if (module === 'lib') this.folders.push(...flatten(args).flatMap((each) => relativePath(each) ?? []));
    if (module === 'Tk::widgets')
      return names.map((name) => this.#require(statement, `Tk::${name}`)).every(Boolean);
    if (module === 'base' || module === 'parent') {
      const loads = (name = ''): boolean => names.includes('-norequire') || this.#require(statement, name);
      return this.#inherit(statement, names) && names.every(loads);
    }
    if (
      module === 'Getopt::Long' &&
      names.some((name) => /bundling|pass_through|require_order/.test(name ?? ''))
    )
      return this.#refuse(statement, 'Getopt::Long is configured');
    if (!this.#require(statement, module)) return false;
    if (module !== 'subs') for (const name of names) this.unit.importedNames.add(name);
    const from = this.program.packages.get(module);
    if (!from) return true;
    const tagged = (tag: string): string[] =>
      tag === 'DEFAULT'
        ? from.exports
        : (from.tags.get(tag) ?? [...from.subs.keys(), ...from.constants.keys()]);
    const wanted = statement.args
      ? names.flatMap((name = '') => (name[0] === ':' ? tagged(name.slice(1)) : name))
      : from.exports;
    for (const name of wanted) this.#package.imports.set(name.replace('&', ''), from);
    return true;
  }

  #constants([first]: Expression[]): false {
    const names =
      first?.type === 'hash'
        ? texts(first.items).filter((_, at) => at % 2 === 0)
        : texts(first ? [first] : []).slice(0, 1);
    for (const name of names) {
      if (name) this.#package.constants.set(name, new Variable('$', name, 'constant', this.unit.scope));
    }
    return false;
  }

  /** Whether an ordinary statement only says something about its package. */
  #declares(statement: StatementOf<'expression'>): boolean {
    const expression = unwrap(statement.expression);
    const [argument] = 'args' in expression ? expression.args : [];
    if (isCall(expression, 'require', 'do') && argument) {
      if (argument.type === 'word') return this.#require(statement, argument.name);
      const file = relativePath(unwrap(argument));
      return argument.type === 'number' || (file !== undefined && this.#loadFile(statement, file));
    }
    if (isCall(expression, 'push', 'unshift') && isVariable(argument && undeclared(argument), '@ISA'))
      return this.#inherit(statement, texts(expression.args.slice(1)));
    if (isCall(expression, 'push', 'unshift') && isVariable(argument, '@INC')) {
      this.folders.push(...expression.args.flatMap((each) => relativePath(each) ?? []));
      return true;
    }
    if (expression.type === 'method' && expression.name === 'Construct') {
      const [name] = texts(expression.args);
      const host = expression.invocant.type === 'word' ? expression.invocant.name : 'Tk::Widget';
      if (name) Object.assign(this.#package, { isClass: true, factory: { name, host } });
      return name !== undefined;
    }
    const target = expression.type === 'assign' ? unwrap(undeclared(expression.target)) : undefined;
    if (expression.type !== 'assign' || target?.type !== 'variable') return false;
    const [qualifier, name] = splitName(target.name);
    const outer = this.#package;
    if (qualifier && name === 'ISA') this.#package = this.program.package(qualifier, this.unit);
    const isInheritance = name === 'ISA' && this.#inherit(statement, texts([expression.value]));
    this.#package = outer;
    if (name === 'EXPORT') outer.exports.push(...texts([expression.value]).flatMap((each) => each ?? []));
    return isInheritance || /^EXPORT(_OK|_TAGS)?$/.test(name);
  }
}

function findClasses(program: Program): void {
  for (const { script } of program.units) {
    walk(script.body, (found) => {
      const named =
        found.type === 'method'
          ? unwrap(found.invocant)
          : isCall(found as Expression, 'bless')
            ? (found as Node<'call'>).args[1]
            : undefined;
      const used = program.packages.get((named?.type === 'word' ? named.name : literalText(named)) ?? '');
      if (used?.isDefined) used.isClass = true;
    });
  }
  for (const each of program.packages.values()) {
    if (each.parents.length) for (const member of program.ancestry(each)) member.isClass = true;
  }
  for (const each of program.packages.values()) {
    // Subs in a package of the library's are added to its class.
    const isForeign =
      libraryClass(each.name) !== undefined && each.name.includes('::') && !each.parents.length;
    if (isForeign) each.isClass = each.isDefined = false;
    if (each.isClass || isForeign)
      for (const [name, routine] of each.subs) append(program.methods, name, routine);
  }
}

export function outline(program: Program, first: Unit, load: Loader): void {
  new Outliner(program, first, load, ['.', 'lib']).run();
  findClasses(program);
}
