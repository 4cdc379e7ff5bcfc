import { standard } from '../../core/options/standard-options.js';
import { dialect } from '../../values/dialect.js';
import { option, pick, REDRAW, RESIZE } from '../../values/option-table.js';
import { integer, keyword, watchedReference } from '../../values/option-types.js';
import { listOptions } from './list-peer.js';

const listVariable: typeof watchedReference = {
  ...watchedReference,
  parse: (value, context) => watchedReference.parse(dialect.variableOf(value), context),
  read: (variable) => dialect.arrayOf(variable),
  forgetsWritten: true,
};

export const listboxOptions = {
  ...listOptions,
  ...pick(standard, 'disabledforeground', 'setgrid'),
  /** How the active item is marked while the listbox has the focus. */
  activestyle: option(
    keyword('activestyle', ['dotbox', 'none', 'underline']),
    'underline',
    'activeStyle ActiveStyle',
    REDRAW,
  ),
  /** The number of lines to ask for. With 0 or less it asks for one for each item. */
  height: option(integer, 10, 'height Height', RESIZE),
  /**
   * A variable that holds the items as an array. Assigning to it replaces them, and `insert` and `delete`
   * change its array. A change that you make within the array shows once you assign it again.
   */
  listvariable: option(listVariable, '', 'listVariable Variable'),
  /** A `disabled` listbox hides its selection, and neither the user nor methods can change it or the items. */
  state: option(
    keyword('state', ['disabled', 'normal'], 'disabled, or normal'),
    'normal',
    'state State',
    REDRAW,
  ),
  /** The width to ask for, in widths of a zero. With 0 or less it fits the widest item. */
  width: option(integer, 20, 'width Width', RESIZE),
};
