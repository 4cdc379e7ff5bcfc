// Where a converted Perl program needs Perl's ways with values. Its run-time sets these.

export const dialect = {
  /** Turns on the leniencies that would hide a slip in TypeScript, such as any word as a truth value. */
  isPerls: false,
  /** The run-time is loaded, by a script of any version. `undef` is then a value, and variables have no types. */
  isLoaded: false,
  /** How a reference reads, if it has no text of its own. */
  referenceText: undefined as ((reference: unknown) => string) | undefined,
  /** The variable that stands for an array in a `listvariable`, and the array behind such a variable. */
  variableOf: (array: unknown): unknown => array,
  arrayOf: (variable: unknown): unknown => variable,
  /** Brings such a variable up to date with its array. */
  catchUp: (_variable: unknown): void => {},
  /** The run-time's fuller translation of a pattern, if it has one for this. */
  patternOf: (_source: string, _flags: string): RegExp | undefined => undefined,
  /** Whether the program has given a built-in class an `InitObject` of its own. */
  hasInitObject: (_prototype: object): boolean => false,
  /** Perl/Tk takes the options of X11 programs from `@ARGV` unasked, before it makes a main window. */
  takeArguments: (): void => {},
};
