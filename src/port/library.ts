// Perl's own functions and those of its standard modules: what is known of each, by its full name.
import { type Declaration, declarations, declaredClasses, type Facts } from '../perl/declarations.js';
import * as runTime from '../perl/index.js';
import type { Kind } from '../perl/value-kinds.js';
import type { Printer } from './print/printer.js';
import type { Expression, Node } from './syntax/syntax-tree.js';
import { CORE_PROTOTYPES } from './syntax/vocabulary.js';
import { methodsOf } from './toolkit/widget-facts.js';

export type Call = Node<'call'>;

/** Writes a call. */
export type Rule = (p: Printer, e: Call) => string;

/** What a form may ask while the kinds are worked out. */
export interface KindsSoFar {
  of(e: Expression): Kind;
  ofItems(list: readonly Expression[]): Kind;
  ofMembers(container: Expression): Kind;
}

/** A function that is not a plain call in the output, such as `push` or `map`. */
export interface Form extends Omit<Facts, 'inScalar' | 'gives'> {
  /** It gives a list. `own` says that `value` writes the call for scalar context. */
  inScalar?: 'count' | 'first' | 'last' | 'own';
  /** Of its result, or of each item of its list. */
  gives?: Kind | ((kinds: KindsSoFar, e: Call) => Kind);
  /** In scalar context, where that is `own`. */
  givesInScalar?: Kind;
  value?: Rule;
  /** As a new array. */
  list?: Rule;
  /** For a caller whose context is not known. */
  marked?: Rule;
  /** As something whose truth in JavaScript is right. */
  condition?: Rule;
  /** As statements, where that is simpler. */
  effect?(p: Printer, e: Call): string[] | undefined;
  /** The fewest arguments that its rules can work with. The default is one. */
  least?: number;
}

const forms = new Map<string, Form>();

/** @param names Perl's own have no package. Several are apart by spaces. */
export function defineForm(names: string, form: Form): void {
  for (const name of names.split(' ')) forms.set(name, form);
}

export function formNamed(name: string): Form | undefined {
  return forms.get(name);
}

export function declarationNamed(name: string): Declaration | undefined {
  return declarations.get(name.includes('::') ? name : `CORE::${name}`);
}

export function factsOf(name: string): Form | Declaration | undefined {
  return formNamed(name) ?? declarationNamed(name);
}

export function prototypeOf(name: string): string | undefined {
  return factsOf(name)?.takes ?? CORE_PROTOTYPES.get(name);
}

/** How each argument is taken. The last letter may stand for all the rest. */
export function parameterLetters(prototype = '@'): string[] {
  return prototype.match(/\\\[[^\]]*\]|\\?[^;\\\s]/g) ?? [];
}

export function letterAt(letters: readonly string[], at: number): string {
  const rest = letters.findIndex((letter) => letter === '@' || letter === '%');
  return rest >= 0 && at >= rest ? '@' : (letters[at] ?? '@');
}

/** A call of a function of `perltk-ts/perl` that the converter makes up has this before its name. */
export const HELPER = '%';

let exportNames: Map<unknown, string> | undefined;

/** The name under which `perltk-ts/perl` exports something, or a member of something. */
export function exportName(value: unknown): string | undefined {
  if (!exportNames) {
    const all = Object.entries(runTime as Record<string, unknown>);
    const members = Object.entries(runTime.fileTest).map(
      ([key, member]) => [member, `fileTest.${key}`] as const,
    );
    const statics = all.flatMap(([name, type]) =>
      [...declaredClasses.values()].some((each) => each.type === type)
        ? Object.entries(Object.getOwnPropertyDescriptors(type)).map(
            ([key, member]) => [member.value, `${name}.${key}`] as const,
          )
        : [],
    );
    exportNames = new Map([...members, ...statics, ...all.map(([name, each]) => [each, name] as const)]);
  }
  return exportNames.get(value);
}

let handleMethods: Map<unknown, string> | undefined;

/** The name of a function as a method of `FileHandle`, if it is one. */
export function handleMethodName(sub: unknown): string | undefined {
  const membersOf = (holder: object | null): [unknown, string][] =>
    holder
      ? [
          ...membersOf(Object.getPrototypeOf(holder) as object | null),
          ...Object.entries(Object.getOwnPropertyDescriptors(holder)).map(
            ([name, { value }]): [unknown, string] => [value, name],
          ),
        ]
      : [];
  return (handleMethods ??= new Map(membersOf(runTime.FileHandle.prototype))).get(sub);
}

export interface StandardMethods {
  all: Set<string>;
  lists: Set<string>;
  writers: Set<string>;
}

let standardMethods: StandardMethods | undefined;

/** The methods of file handles, and of the other objects of standard modules. */
export function methodsOfModules(): StandardMethods {
  const classes = [...declaredClasses.values()];
  return (standardMethods ??= {
    all: new Set(classes.flatMap(({ type }) => methodsOf(type.prototype))),
    lists: new Set(classes.flatMap(({ lists = [] }) => lists)),
    writers: new Set(classes.flatMap(({ writers = [] }) => writers)),
  });
}
