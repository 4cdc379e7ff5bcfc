// What a `use` imports.
import type { describeModule } from '../../perl/bridge/inquiry.js';
import { declarations, declaredModules } from '../../perl/declarations.js';
import { askedNames, declaredExports } from '../../perl/packages/loading.js';
import { append, splitName, type Unit } from '../analysis/model.js';
import type { Program } from '../analysis/program.js';
import { prototypeOf } from '../library.js';
import { constantsIn } from '../syntax/idioms.js';
import { literalText, type StatementOf, walk } from '../syntax/syntax-tree.js';
import { ConstantValues } from './constant-values.js';

type Use = StatementOf<'use'>;
type Description = ReturnType<typeof describeModule>;

export class Exports {
  /** Of the subs that have one, by full name. */
  readonly prototypes = new Map<string, string>();
  /** The names of the subs and constants of each package. */
  readonly #subs = new Map<string, string[]>();
  /** What each package has put in `@EXPORT` and its like. */
  readonly #lists = new Map<string, ConstantValues>();
  readonly #foreign = new Map<Use, Description>();

  constructor(readonly program: Program) {}

  noteFile({ script }: Unit, { script: first, file }: ConstantValues): void {
    const define = (fullName: string, owner: string, prototype: string | undefined): void => {
      const [qualifier = owner, name] = splitName(fullName);
      append(this.#subs, qualifier, name);
      if (prototype !== undefined) this.prototypes.set(`${qualifier}::${name}`, prototype);
    };
    const visit = (found: Parameters<Parameters<typeof walk>[1]>[0]): void => {
      const owner = ('pragmas' in found && found.pragmas?.package) || 'main';
      if (found.type === 'function') define(found.name, owner, found.sub.prototype);
      if (found.type === 'use' && found.module === 'constant')
        for (const [key] of constantsIn(found.args)) define(literalText(key) ?? '', owner, '');
      if (found.type !== 'expression') return;
      if (!this.#lists.has(owner)) this.#lists.set(owner, new ConstantValues(first, file));
      this.#lists.get(owner)!.follow(found.expression);
    };
    walk(script.body, visit, ({ type }) => type === 'sub');
  }

  noteForeign(statement: Use, description: Description): void {
    this.#foreign.set(statement, description);
    if ('packages' in description)
      for (const name of description.packages) this.program.foreignPackages.add(name);
  }

  foreign(statement: Use): Description | undefined {
    return this.#foreign.get(statement);
  }

  /**
   * The names that a `use` imports, or nothing if that is settled only while the program runs.
   *
   * @param asked Its arguments, if they are known.
   */
  importedBy(statement: Use, asked: string[] | undefined): string[] | undefined {
    const { module, args } = statement;
    const where = this.program.modules.get(module);
    const foreign = this.#foreign.get(statement);
    if (args?.length === 0 || module === 'Tk::Submethods') return [];
    if (foreign) return 'subs' in foreign ? [...foreign.subs.keys(), ...foreign.variables] : (asked ?? []);
    // Some arguments of such a module are settings, which leave what it exports as it is.
    const isSetting = (word: string): boolean => /^\w/.test(word) && !declarations.has(`${module}::${word}`);
    if (where === 'standard' && declaredModules.get(module)?.configure && asked?.some(isSetting))
      return [...declaredExports(module), ...asked.filter((word) => declarations.has(`${module}::${word}`))];
    if (where === 'standard' || where === 'toolkit')
      return askedNames(asked ?? [], (tag) => declaredExports(module, tag));
    if (where !== 'own') return where ? (asked ?? []).filter((name) => /^[$@%]?\w+$/.test(name)) : undefined;
    const known = this.#lists.get(module)?.known;
    let isKnown = !(args && !asked) && !this.#subs.get(module)?.includes('import');
    const names = askedNames(asked ?? [], (tag) => {
      const key = tag === 'DEFAULT' ? '@EXPORT' : `%EXPORT_TAGS ${tag}`;
      isKnown &&= known?.get(key) !== undefined || (tag === 'DEFAULT' && !known?.has(key));
      return known?.get(key) ?? [];
    });
    return isKnown ? names : undefined;
  }

  /** The subs that the parser is to know after a `use`. */
  prototypesFor(statement: Use, asked: string[] | undefined): [string, string | undefined][] {
    const { module } = statement;
    const foreign = this.#foreign.get(statement);
    if (foreign && 'subs' in foreign) return [...foreign.subs];
    const names = this.importedBy(statement, asked) ?? this.#subs.get(module) ?? [];
    return names.map((name) => [
      name,
      this.prototypes.get(`${module}::${name}`) ?? prototypeOf(`${module}::${name}`),
    ]);
  }
}
