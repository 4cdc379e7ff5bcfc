// Where a converted Perl program needs Perl's ways with values. Its run-time sets these.

export const dialect = {
  /** Any word is a truth value, and a scale's variable holds the digits that are shown. */
  isPerls: false,
  /** The variable that stands for an array in a `listvariable`, and the array behind such a variable. */
  variableOf: (array: unknown): unknown => array,
  arrayOf: (variable: unknown): unknown => variable,
};
