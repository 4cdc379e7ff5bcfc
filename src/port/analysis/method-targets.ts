// What a call of a method may reach.
import { declaredClasses } from '../../perl/declarations.js';
import { HINT_FOREIGN, HINT_LATE, HINT_NAME, type Kind } from '../../perl/value-kinds.js';
import { methodsOfModules } from '../library.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isMember,
  literalText,
  type Node,
  unwrap,
} from '../syntax/syntax-tree.js';
import {
  type Answer,
  answerOf,
  isFactory,
  isLibraryMethod,
  isWidgetClass,
  joinedName,
  libraryClass,
  shortName,
} from '../toolkit/widget-facts.js';
import { widgetBase } from './find-classes.js';
import { type Package, type Routine, splitName, type Variable } from './model.js';
import type { Program } from './program.js';

type Method = Node<'method'>;

export interface Targets {
  routines: Routine[];
  /** It may be a method of the toolkit, or of a standard module. */
  mayBeLibrary: boolean;
  mayBeStandard: boolean;
}

export class Dispatch {
  /** What the program gives cause to expect of a value. It knows nothing at first. */
  hintsOf: (e: Expression) => Kind = () => 0;
  readonly #classes = new Map<Variable, string | undefined>();
  readonly #targets = new Map<Method, Targets>();

  constructor(readonly program: Program) {}

  /** The name of the class that a method is called on, if the invocant is one. */
  classNamedBy(invocant: Expression): string | undefined {
    return (
      this.program.barewordIn(unwrap(invocant)) ??
      (unwrap(invocant).type === 'string' ? literalText(invocant) : undefined)
    );
  }

  /** The Perl class of a widget or an object, where that is plain to see. */
  classOf(expression: Expression): string | undefined {
    const { program } = this;
    const e = unwrap(expression);
    if (e.type === 'assign' && !e.op) return this.classOf(e.value);
    if (e.type === 'call' && e.name === 'Tk::tkinit') return 'MainWindow';
    if (e.type === 'variable' || isMember(e)) {
      const variable = program.variableOf.get(e.type === 'variable' ? e : e.container);
      return variable && (e.type !== 'variable' || e.sigil === '$')
        ? this.variableClass(variable)
        : undefined;
    }
    if (e.type !== 'method' || e.dynamic) return undefined;
    const name = e.name === 'Scrolled' ? literalText(flatten(e.args)[0]) : e.name;
    const owner = this.classNamedBy(e.invocant);
    if (name === 'new' && owner) {
      const own = program.packages.get(owner);
      return (own?.isClass ? widgetBase(program, own) : libraryClass(owner)) ? owner : undefined;
    }
    if (!name || (program.methods.has(e.name) && this.targetsOf(e).routines.length)) return undefined;
    if (program.factories.has(name) || isFactory(name))
      return program.factories.get(name)?.name ?? `Tk::${name}`;
    if (!isLibraryMethod(name)) return undefined;
    const { isThis, className } = this.answerOf(e);
    return isThis
      ? this.classOf(e.invocant)
      : className && className !== 'Widget'
        ? `Tk::${className}`
        : undefined;
  }

  variableClass(variable: Variable): string | undefined {
    const { routine, role, isExposed, isBoxed, isInTable } = variable;
    if (
      routine?.first === variable &&
      routine.name &&
      /^\$(self|this|w|cw)$/.test(variable.sigil + variable.name) &&
      routine.owner.isClass &&
      !variable.writes
    )
      return routine.owner.name;
    if (!this.#classes.has(variable)) {
      this.#classes.set(variable, undefined);
      // Being unset, or having a field written to, says nothing against the class.
      const values = variable.origins.filter(
        (origin) =>
          !('kind' in origin) &&
          !(
            'value' in origin &&
            unwrap(origin.value).type === 'call' &&
            (unwrap(origin.value) as Node<'call'>).name === 'undef'
          ),
      );
      const classes = new Set(
        values.map((origin) => ('value' in origin ? this.classOf(origin.value) : undefined)),
      );
      const isKnown =
        role !== 'parameter' &&
        !isExposed &&
        !isBoxed &&
        !(variable.sigil !== '$' && variable.isReferenced) &&
        !(isInTable && this.program.isOpenWorld);
      if (classes.size === 1 && isKnown) this.#classes.set(variable, [...classes][0]);
    }
    return this.#classes.get(variable);
  }

  /** The name in the library of the class that an object is, or descends from. */
  libraryClassOf(expression: Expression): string | undefined {
    const name = this.classOf(expression);
    const own = this.program.packages.get(name ?? '');
    return own?.isClass ? widgetBase(this.program, own) : name && libraryClass(name) && shortName(name);
  }

  isWidget(expression: Expression): boolean {
    return isWidgetClass(`Tk::${this.libraryClassOf(expression)}`);
  }

  #find(call: Method): Targets {
    const { program } = this;
    const [qualifier, name] = splitName(call.name);
    const known = program.calleeOf.get(call);
    const named = this.classNamedBy(call.invocant);
    if (known || call.dynamic)
      return { routines: known ? [known] : [], mayBeLibrary: false, mayBeStandard: false };
    const all = qualifier || named ? [] : (program.methods.get(name) ?? []);
    const className = qualifier ? undefined : this.classOf(call.invocant);
    const own = program.packages.get(className ?? '');
    const isOfWidgets = !own?.isClass || widgetBase(program, own) !== undefined || own.inheritsLate;
    const isLibrarys = isLibraryMethod(name) || program.factories.has(name);
    if (!className)
      return { routines: all, mayBeLibrary: isLibrarys, mayBeStandard: methodsOfModules().all.has(name) };
    const inherited = own?.isClass ? program.findMethod(own, name) : undefined;
    const related = all.filter(({ owner }) =>
      owner.isClass
        ? own && program.ancestry(owner).some((each) => program.ancestry(own).includes(each))
        : isOfWidgets,
    );
    // A method of a widget may be passed on to one of its parts.
    return {
      routines: related.length || isLibrarys ? related : all,
      mayBeLibrary: !inherited && isLibrarys && (isOfWidgets || !related.length),
      mayBeStandard: !related.length && !isLibrarys && methodsOfModules().all.has(name),
    };
  }

  targetsOf(call: Method): Targets {
    if (!this.#targets.has(call)) this.#targets.set(call, this.#find(call));
    return this.#targets.get(call)!;
  }

  /** Whether the method has to be looked up in the run-time's table. */
  isLate(call: Method): boolean {
    const { program } = this;
    const [qualifier, name] = splitName(call.name);
    const { routines, mayBeLibrary, mayBeStandard } = this.targetsOf(call);
    const named = this.classNamedBy(call.invocant);
    const own = program.packages.get(named ?? '');
    if (call.dynamic || program.isFragment || routines.some(({ isReplaceable }) => isReplaceable))
      return true;
    if (/^(isa|can)$/.test(name) && !routines.length && !qualifier) return false;
    const late = program.lateNames.filter(({ fits }) => fits(name));
    const isOfObjects = (owner: Package): boolean => owner.isClass && !widgetBase(program, owner);
    // A plain call reaches such a method of a widget, and is enough with no options to pass and no result to read.
    const isPlain =
      (this.isWidget(call.invocant) || !late.some(({ owners }) => owners.some(isOfObjects))) &&
      mayBeLibrary &&
      !routines.length &&
      !qualifier &&
      !named &&
      program.siteOf.get(call)?.context === 'void' &&
      !flatten(call.args).some(
        (arg) => aggregateSigil(arg) === '%' || /^-[a-z]/i.test(literalText(arg) ?? ''),
      );
    if (late.length && !isPlain) return true;
    if (qualifier === 'SUPER') {
      const home = program.siteOf.get(call)?.routine?.owner;
      return (
        !home ||
        program.ancestry(home).some(({ inheritsLate }) => inheritsLate) ||
        !(routines.length || (mayBeLibrary && widgetBase(program, home)))
      );
    }
    if (qualifier) return !routines.length && !(mayBeLibrary && /^Tk(::|$)/.test(qualifier));
    if (own?.isBuiltInPerl) return true;
    if (named && own?.isDefined)
      return (
        program.ancestry(own).some(({ inheritsLate }) => inheritsLate) ||
        !(routines.length || (name === 'new' && widgetBase(program, own)))
      );
    if (named) return !(name === 'new' && libraryClass(named)) && !declaredClasses.has(named);
    const hints = this.hintsOf(call.invocant);
    return (
      (hints & (HINT_NAME | HINT_LATE | (isPlain ? 0 : HINT_FOREIGN))) !== 0 ||
      !(routines.length || mayBeLibrary || mayBeStandard)
    );
  }

  /** What the library answers to a call. */
  answerOf(call: Method): Answer {
    const name = splitName(call.name)[1];
    const args = flatten(call.args);
    const joined = joinedName(name, literalText(args[0]));
    const rest = args.slice(joined ? 1 : 0);
    const mayBeMany = rest.some((arg) => aggregateSigil(arg) || /^(call|method|apply|slice)$/.test(arg.type));
    const start = rest.findIndex((arg) => /^-[A-Za-z]/.test(literalText(arg) ?? ''));
    // Options may be passed as one object.
    const counts = start >= 0 && start < rest.length - 1 ? [rest.length, start + 1] : [rest.length];
    const className = this.libraryClassOf(call.invocant);
    if (name === 'Scrolled') return answerOf('Frame', className, []);
    const answer = answerOf(
      joined ?? name,
      className,
      mayBeMany && start < 0 ? [] : counts,
      literalText(rest[0]) ?? (aggregateSigil(rest[0] ?? call) === '%' ? '-' : undefined),
    );
    const sets = /^\w*[cC]onfigure$/.test(joined ?? name) && start >= 0 && start < rest.length - 1;
    return sets && !answer.isThis ? answerOf('destroy', 'Widget', []) : answer;
  }
}
