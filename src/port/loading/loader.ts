// Reads a script and the files that it loads, in the order that Perl would.
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { declaredModules } from '../../perl/declarations.js';
import { fileOfModule, moduleOfFile, widgetModule } from '../../perl/packages/loading.js';
import { describeModule, readFile, readdirSync, statSync } from '../outside.js';
import { copyOf, helper, list, text } from '../lowering/made-up.js';
import { Unit } from '../analysis/model.js';
import type { Program } from '../analysis/program.js';
import { prototypeOf } from '../library.js';
import { inlineEval } from '../lowering/known-evals.js';
import { DEFAULT_PRAGMAS, parse, type ParseOptions } from '../syntax/parser.js';
import { MAX_SIZE, PerlSyntaxError, Source } from '../syntax/source.js';
import {
  contains,
  type Expression,
  flatten,
  isCall,
  isSub,
  isVariable,
  type Pragmas,
  type Statement,
  type StatementOf,
  type TreeNode,
  walk,
} from '../syntax/syntax-tree.js';
import { ConstantValues } from './constant-values.js';
import { Exports } from './module-exports.js';
import { type Finder, isFile } from './finder.js';

/** Pragmas whose work is done by the parser or the outline, or that have none here. */
export const PRAGMAS =
  /^(|strict|warnings(::register)?|diagnostics|utf8|vars|subs|feature|experimental|lib|open|bytes|integer|constant|overload|overloading|base|parent|mro|if|less|sort|re|charnames|locale|blib|English|Env|AutoLoader|SelfLoader|Tk::widgets)$/;

/** AutoLoader and SelfLoader keep subs behind the end of the code. They are read with the rest. */
function withLateSubs(source: Source): Source {
  const [, loader] = /^\s*(?:use|require) (Auto|Self)Loader\b/m.exec(source.text) ?? [];
  const end = loader === 'Auto' ? /^__END__(?=[^]*^sub )/m : /^__DATA__(?=[^]*^sub )/m;
  return loader && end.test(source.text) ? new Source(source.name, source.text.replace(end, '')) : source;
}

export function readSource(file: string): Source {
  // No encoding takes more than four bytes for a character.
  const isHuge = (statSync(file)?.size ?? 0) > 4 * MAX_SIZE;
  if (isHuge) throw new PerlSyntaxError(file, 1, 1, `the file is longer than ${MAX_SIZE} characters`);
  return Source.fromBytes(file, readFile(file));
}

/** Calls `visit` on everything below `root`, with the pragmas in force there. */
export function walkWithPragmas(
  root: object,
  pragmas: Pragmas,
  visit: (found: TreeNode, pragmas: Pragmas) => void,
): void {
  const isInner = (found: TreeNode): found is Statement =>
    found !== root && 'pragmas' in found && found.pragmas !== undefined && found.pragmas !== pragmas;
  walk(
    root,
    (found) => (isInner(found) ? walkWithPragmas(found, found.pragmas!, visit) : visit(found, pragmas)),
    isInner,
  );
}

export class Loader {
  readonly exports: Exports;
  readonly #units = new Map<string, Unit>();
  /** What names a file that is worked out may have, by the file that loads it. */
  readonly #wanted: { unit: Unit; name: Expression; owner: string }[] = [];
  /** The loading of files that a sub asks for, which code outside any sub may well get to first. */
  readonly #postponed: (() => void)[] = [];
  readonly #builtInPerl = new Set<string | undefined>();
  readonly #valuesOf = new Map<Unit, ConstantValues>();

  /** @param onFile Is told of each file as it is read. */
  constructor(
    readonly program: Program,
    readonly finder: Finder,
    readonly onFile: (name: string) => void = () => {},
  ) {
    this.exports = new Exports(program);
  }

  valuesOf(unit: Unit): ConstantValues {
    return this.#valuesOf.get(unit)!;
  }

  /** A file from outside the script's folder goes in `lib`, under the name that it was asked for by. */
  #outputPath(path: string, key: string): string {
    const fromScript = relative(this.finder.home, path);
    const inLibrary = join('lib', key.startsWith('/') ? basename(key) : key.replaceAll('../', ''));
    const wanted = (fromScript.startsWith('..') ? inLibrary : fromScript)
      .replaceAll(sep, '/')
      .replace(/\.\w+$/, '');
    const isTaken = (name: string): boolean =>
      this.program.units.some((each) => each.path.toLowerCase() === name.toLowerCase());
    let name = wanted;
    while (isTaken(name)) name += extname(path).replace('.', '-') || '-';
    return name;
  }

  read(written: Source, path: string, options: ParseOptions = {}): Unit {
    const source = withLateSubs(written);
    const unit = new Unit(source, path);
    const values = new ConstantValues(
      resolve((this.program.units[0] ?? unit).source.name),
      resolve(source.name),
    );
    this.program.units.push(unit);
    this.#units.set(resolve(source.name), unit);
    this.#valuesOf.set(unit, values);
    this.onFile(source.name);
    unit.script = parse(source, {
      prototypeOf: (name) => this.exports.prototypes.get(name) ?? prototypeOf(name),
      ...options,
      onUse: (statement) => this.#use(unit, statement),
      onBegin: ({ body, pragmas }) => this.#follow(unit, body, pragmas!),
    });
    for (const statement of unit.script.body.statements) this.#follow(unit, statement, statement.pragmas!);
    this.exports.noteFile(unit, values);
    return unit;
  }

  /** @param owner The package that loads it, which it starts in. */
  file(path: string, key: string, owner = 'main'): Unit {
    const shown = relative('.', path).startsWith('../..') ? path : relative('.', path);
    const unit =
      this.#units.get(path) ??
      this.read(readSource(shown), this.#outputPath(path, key), {
        pragmas: { ...DEFAULT_PRAGMAS, package: owner },
      });
    unit.keys.add(key);
    return unit;
  }

  /** Finds a module, and reads it if it is to be converted. */
  module(name: string, owner?: string): Unit | undefined {
    const { modules, isFragment } = this.program;
    if (PRAGMAS.test(name) || modules.get(name) === 'perl') return undefined;
    if (isFragment && !declaredModules.has(name) && name !== 'Tk') return undefined;
    const found = this.finder.module(name);
    modules.set(name, found.where);
    if (found.where === 'perl') this.program.foreignPackages.add(name);
    if (found.where === 'perl' && found.overloads) this.program.features.add('overloads in Perl');
    if (found.where !== 'own') return undefined;
    const isNew = !this.#units.has(found.path);
    const unit = this.file(found.path, fileOfModule(name), owner);
    if (found.isOffPath && isNew)
      unit.remark(
        'note',
        unit.script.body,
        `taken for ${name}, since @INC is known only while the program runs`,
      );
    return unit;
  }

  #use(unit: Unit, statement: StatementOf<'use'>): [string, string | undefined][] {
    const values = this.valuesOf(unit);
    if (statement.module === 'if') unwrapCondition(statement, values);
    const { module, args, isNegated } = statement;
    // POSIX takes its tags without the colon too.
    for (const arg of module === 'POSIX' ? flatten(args ?? []) : [])
      if (arg.type === 'string') arg.value = arg.value.replace(/^\w+_h$/, ':$&');
    const asked = args && values.all(args);
    if (isNegated) return [];
    if (module === 'lib') this.finder.add(args?.flatMap((each) => values.of(each) ?? []) ?? []);
    if (module === 'lib' && !asked) this.finder.isIncomplete = true;
    const isInheriting = (module === 'base' || module === 'parent') && !asked?.includes('-norequire');
    const names = isInheriting ? asked : module === 'Tk::widgets' ? asked?.map(widgetModule) : [module];
    unit.uses.set(
      statement,
      (names ?? []).flatMap((name) => this.module(name, statement.pragmas?.package) ?? []),
    );
    if (this.program.modules.get(module) === 'perl') {
      const description = describeModule(module, args && (asked ?? []), this.finder.folders);
      this.exports.noteForeign(statement, description);
      if ('subs' in description && description.buildsClass) this.#builtInPerl.add(statement.pragmas?.package);
    }
    return this.exports.prototypesFor(statement, asked);
  }

  /** Looks through code for what changes `@INC`, and for what it may load while it runs. */
  #follow(unit: Unit, root: object, around: Pragmas): void {
    const values = this.valuesOf(unit);
    const isDeclared = (name: string): boolean =>
      !/^[A-Za-z]\w+$|^[c-z]$/.test(name) ||
      new RegExp(`\\b(my|our|state|vars)\\b[^;=]*[$@%]${name}\\b`).test(unit.source.text);
    walkWithPragmas(root, around, (found, pragmas) => {
      if (isCall(found, 'eval') && found.args.length && !this.program.isFragment)
        inlineEval(found, pragmas, isDeclared);
      if (found.type === 'expression' && this.#builtInPerl.has(pragmas.package)) this.#loadBases(found);
      if (isCall(found, 'splice') && isVariable(found.args[0], '@INC')) this.finder.isIncomplete = true;
      if (found.type === 'expression' && values.follow(found.expression) === '@INC') {
        this.finder.isIncomplete ||= !values.known.get('@INC');
        walk(
          found.expression,
          (each) =>
            'before' in each ||
            this.finder.add(
              values.of(each)?.filter((path) => path.includes('/') || each.type === 'string') ?? [],
            ),
          (each) => each.type === 'template' || each.type === 'binary',
        );
      } else if (isCall(found, 'require', 'do') && found.args.length)
        this.#require(unit, found.args[0], found.name, pragmas.package);
      else if (isCall(found, '%useModule')) this.#require(unit, found.args[1], 'use', pragmas.package);
    });
  }

  /** `extends` and `with` load what they name. Perl would read the program's own files for that. */
  #loadBases(statement: StatementOf<'expression'>): void {
    const call = statement.expression;
    const own = (isCall(call, 'extends', 'with') ? flatten(call.args) : []).filter(
      (arg) =>
        arg.type === 'string' && /^[\w:]+$/.test(arg.value) && this.finder.module(arg.value).where === 'own',
    );
    const loads = own.map((name) => helper('useModule', [text('main', name), copyOf(name)], name));
    if (loads.length) statement.expression = list([...loads, call], call);
  }

  #require(unit: Unit, name: Expression, how: string, owner: string): void {
    const written = this.valuesOf(unit).text(name);
    if (this.program.isFragment || name.type === 'number') return;
    // A variable may well have another value by the time that it is used.
    if (name.type !== 'word' && name.type !== 'string') this.#wanted.push({ unit, name, owner });
    if (written === undefined) return;
    const module = name.type === 'word' || how === 'use' ? written : moduleOfFile(written);
    const path =
      module || (how === 'do' && !/\.p[lm]$/.test(written)) ? undefined : this.finder.file(written);
    const key =
      relative(this.finder.home, path ?? '').startsWith('..') || !written.startsWith(this.finder.home)
        ? written
        : relative(this.finder.home, path!);
    const load = (): void => {
      const loaded = module
        ? this.module(module, owner)
        : path && this.file(path, key.replace(/^\.\//, ''), owner);
      if (loaded) unit.requires.add(loaded);
    };
    const encloses = (found: TreeNode): boolean =>
      isSub(found) && found.start < name.start && name.end <= found.end;
    if (path && owner !== 'main' && unit.script && contains(unit.script.body, encloses))
      this.#postponed.push(load);
    else load();
  }

  /** A name that is worked out may be any text in the program, or any file where its first part leads. */
  readCandidates(): void {
    for (const load of this.#postponed) load();
    for (const { unit, name, owner } of this.#wanted) {
      const texts = new Set<string>();
      walk(unit.script.body, (found) => {
        if (found.type === 'string') texts.add(found.value);
        const [start] =
          found.type === 'template'
            ? found.parts
            : found.type === 'binary' && found.left.type === 'string'
              ? [found.left.value]
              : [];
        if (typeof start === 'string' && /^(\w+(::|\/))+$/.test(start))
          for (const file of this.#filesIn(start.replaceAll('::', '/'))) texts.add(file);
      });
      const isPath = name.type === 'template' && /\.pl$/.test(String(name.parts.at(-1)));
      for (const written of texts) {
        const file = /\.p[lm]$/.test(written)
          ? written.replace(/^\.?\//, '')
          : /^\w+(::\w+)*$/.test(written)
            ? isPath
              ? `${written}.pl`
              : fileOfModule(written)
            : '';
        const module = moduleOfFile(file);
        const path = file && file.length < 200 && !file.includes('\0') && this.finder.file(file);
        const loaded = path && (module ? this.module(module, owner) : this.file(path, file, owner));
        if (loaded && loaded !== this.program.units[0]) unit.requires.add(loaded);
      }
    }
  }

  #filesIn(folder: string): string[] {
    return this.finder.folders.flatMap((root) => {
      const isFolder =
        statSync(join(root, folder))?.isDirectory() &&
        !isFile(join(dirname(join(root, folder, '.')), 'Tk.pm'));
      return isFolder ? readdirSync(join(root, folder)).map((name) => folder + name) : [];
    });
  }
}

/** `use if CONDITION, MODULE => ARGUMENTS`, where the condition is about the system or the version of Perl. */
function unwrapCondition(statement: StatementOf<'use'>, values: ConstantValues): void {
  const [test, named, ...args] = statement.args ?? [];
  const module = values.text(named);
  if (!module || !test) return;
  if (PRAGMAS.test(module) || (test.type === 'number' && test.value))
    Object.assign(statement, { module, args: args.length ? args : undefined });
}
