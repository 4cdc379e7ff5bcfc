// The first pass: which files, packages, subs and constants there are, and what inherits from what.
import { constantsIn } from '../syntax/idioms.js';
import {
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isSub,
  isVariable,
  literalText,
  type Node,
  type Statement,
  type StatementOf,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { KNOWN_MODULES } from './library.js';
import { type Package, type Program, Routine, splitName, type Unit, Variable } from './model.js';
import { simplify } from './simplify.js';
import { isToolkitModule } from './toolkit.js';

/** Finds a module, or a file that is required by name, among the script's own. */
export type Loader = (file: string, folders: string[]) => Unit | undefined;

function texts(expressions: Expression[]): (string | undefined)[] {
  return flatten(expressions).map((each) => (each.type === 'word' ? each.name : literalText(each)));
}

/** The last part of `"$FindBin::Bin/lib"`, which is taken as relative to the script. */
function relativePath(path: Expression): string | undefined {
  const last =
    path.type === 'template' ? path.parts.at(-1) : path.type === 'binary' && literalText(path.right);
  return typeof last === 'string' && last.startsWith('/') ? last.slice(1) : literalText(path);
}

/** Whether a block's statements join the enclosing ones, so that the subs in it are seen outside. */
function isOpen({ body, phase }: StatementOf<'block'>): boolean {
  if (phase) return phase !== 'END';
  const defines = body.statements.some(({ type }) => type === 'function' || type === 'package');
  return defines && !contains(body, ({ type }) => type === 'local', isSub);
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
    const isInner = (found: TreeNode): boolean => found !== root && 'before' in found;
    const visit = (found: TreeNode): void => {
      if (isInner(found)) this.#statement(found as Statement);
      else if (found.type === 'sub')
        this.#routine(root.type === 'function' && found === root.sub ? root.name : '', found);
      else if (found.type === 'method') this.#noteClassName(unwrap(found.invocant));
      else if (isCall(found, 'bless')) {
        this.#package.isClass = true;
        this.#noteClassName(found.args[1]);
      }
    };
    walk(root, visit, isInner);
  }

  #noteClassName(named: Expression | undefined): void {
    const name = named?.type === 'word' ? named.name : literalText(named);
    if (name) this.program.usedAsClasses.add(name);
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
      if (isOpen(statement)) program.openBlocks.add(statement.body);
      return this.#block(statement.body);
    }
    const isAbsorbed =
      statement.type === 'use'
        ? this.#use(statement)
        : statement.type === 'expression' && this.#declares(statement);
    if (isAbsorbed) program.absorbed.add(statement);
    // Nothing of a refused `use` reaches the output, not even the subs that it is given.
    else if (statement.type !== 'use' || !program.refused.has(statement)) this.#inside(statement);
  }

  #refuse(statement: Statement, reason: string): false {
    this.program.refused.set(statement, reason);
    return false;
  }

  #addFolders(paths: Expression[]): void {
    this.folders.push(...flatten(paths).flatMap((each) => relativePath(each) ?? []));
  }

  #loadFile(statement: Statement, file: string): boolean {
    const loaded = this.load(file, this.folders);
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

  #inherit(statement: Statement, names: (string | undefined)[], heir = this.#package): boolean {
    if (names.includes(undefined)) return this.#refuse(statement, 'the base class is not a constant');
    const parents = (names as string[]).filter(
      (name) => !/^(-norequire|Exporter|AutoLoader|DynaLoader|Tk::Derived)$/.test(name),
    );
    heir.parents.push(...parents);
    return heir.parents.length < 2 || this.#refuse(statement, 'multiple inheritance');
  }

  /** Returns whether nothing is left of the statement for the output. */
  #use(statement: StatementOf<'use'>): boolean {
    const { module, args = [] } = statement;
    const names = texts(args);
    if (statement.isNegated) return true;
    if (module === 'constant') {
      this.#constants(args);
      return false;
    }
    if (module === 'lib') this.#addFolders(args);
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
    if (from) this.#import(from, statement.args ? names : from.exports);
    return true;
  }

  #import(from: Package, names: (string | undefined)[]): void {
    // Any tag but this one stands for all that the package has.
    const tagged = (tag: string): string[] =>
      tag === 'DEFAULT' ? from.exports : [...from.subs.keys(), ...from.constants.keys()];
    for (const name of names.flatMap((each = '') => (each[0] === ':' ? tagged(each.slice(1)) : each)))
      this.#package.imports.set(name.replace('&', ''), from);
  }

  #constants(args: Expression[]): void {
    for (const name of texts(constantsIn(args).map(([key]) => key))) {
      if (name) this.#package.constants.set(name, new Variable('$', name, 'constant', this.unit.scope));
    }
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
      this.#addFolders(expression.args);
      return true;
    }
    if (expression.type === 'method' && expression.name === 'Construct') {
      const [name] = texts(expression.args);
      const host = expression.invocant.type === 'word' ? expression.invocant.name : 'Tk::Widget';
      if (!name) return false;
      this.#package.isClass = true;
      this.#package.factory = { name, host };
      this.program.factories.set(name, this.#package);
      return true;
    }
    const target = expression.type === 'assign' ? unwrap(undeclared(expression.target)) : undefined;
    if (expression.type !== 'assign' || target?.type !== 'variable') return false;
    const [qualifier, name] = splitName(target.name);
    if (name === 'ISA') {
      const heir = qualifier ? this.program.package(qualifier, this.unit) : this.#package;
      return this.#inherit(statement, texts([expression.value]), heir);
    }
    if (name === 'EXPORT')
      this.#package.exports.push(...texts([expression.value]).flatMap((each) => each ?? []));
    return /^EXPORT(_OK|_TAGS)?$/.test(name);
  }
}

export function outline(program: Program, first: Unit, load: Loader): void {
  new Outliner(program, first, load, ['.', 'lib']).run();
}
