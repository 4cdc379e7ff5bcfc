import { INDICATOR_COLOR, standard } from '../../core/options/standard-options.js';
import { option, type Parsed, pick, REDRAW, RESIZE, withDefaults } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { popupOptions } from '../shared/popup-placement.js';
import type { Menu } from './menu.js';

/**
 * How a menu is shown: posted for a moment, as a bar, or torn off into a window of its own.
 *
 * @category Menus
 */
export type MenuType = 'menubar' | 'normal' | 'tearoff';

export const menuType = types.keyword<MenuType>('type', ['normal', 'tearoff', 'menubar']);

export const menuOptions = withDefaults(
  {
    ...pick(standard, 'activebackground', 'activeforeground', 'background', 'cursor'),
    ...pick(standard, 'disabledforeground', 'font', 'foreground', 'relief', 'takefocus'),
    ...popupOptions,
    /** The thickness of the border. Short form: `bd`. */
    borderwidth: option(types.thickness, 2, 'borderWidth BorderWidth', RESIZE),
    /** The thickness of the raised border around the active entry. */
    activeborderwidth: option(types.thickness, 2, 'activeBorderWidth BorderWidth', RESIZE),
    /** Called just before the menu is posted, so that it can change the entries. */
    postcommand: option(types.callback(), '', 'postCommand Command'),
    /** The colour of the indicators of selected entries. */
    selectcolor: option(types.color, INDICATOR_COLOR, 'selectColor Background', REDRAW),
    /** Whether entry 0 is a dashed line that tears off a copy of the menu. */
    tearoff: option(types.flag, true, 'tearOff TearOff', RESIZE),
    /** Called with the menu and its new copy when it is torn off. */
    tearoffcommand: option(
      types.callback<[menu: Menu, copy: Menu]>(),
      undefined,
      'tearOffCommand TearOffCommand',
    ),
    /** The title of a torn-off copy. If empty, it is the text of the menubutton or entry that posted the menu. */
    title: option(types.optional(types.text), '', 'title Title'),
    /** How it is shown. Only the value at creation counts. */
    type: option(menuType, 'normal', 'type Type'),
  },
  { cursor: 'arrow', relief: 'raised', takefocus: false },
);

export type MenuValues = Parsed<typeof menuOptions>;
