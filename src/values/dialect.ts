// Where a converted Perl program needs Perl's ways with values. Its run-time sets these.

export const dialect = {
  /** Turns on the leniencies that would hide a slip in TypeScript, such as any word as a truth value. */
  isPerls: false,
  /** The variable that stands for an array in a `listvariable`, and the array behind such a variable. */
  variableOf: (array: unknown): unknown => array,
  arrayOf: (variable: unknown): unknown => variable,
};
