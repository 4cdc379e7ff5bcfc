import type { Widget } from '../../core/widget.js';

/** The methods that ask a master about its slaves, or set how it arranges them. */
const MASTER_METHODS = [
  ...['packPropagate', 'packSlaves', 'placeSlaves', 'formCheck', 'formGrid', 'formSlaves', 'gridBbox'],
  ...['gridColumnconfigure', 'gridLocation', 'gridPropagate', 'gridRowconfigure', 'gridSize', 'gridSlaves'],
];

/** Makes `inner` the parent and the master of what programs put in `outer`. */
export function delegateContents(outer: Widget, inner: Widget): void {
  outer.Delegates({ Construct: inner, ...Object.fromEntries(MASTER_METHODS.map((name) => [name, inner])) });
}
