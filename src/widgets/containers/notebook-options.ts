import { SELECT_BACKGROUND, NORMAL_BACKGROUND, standard } from '../../core/options/standard-options.js';
import { type Inputs, option, pick, REDRAW, RESIZE, withDefaults } from '../../values/option-table.js';
import { callback, color, distance, flag, keyword, pixels, text } from '../../values/option-types.js';
import type { Frame } from './frame.js';

export const noteBookOptions = withDefaults(
  {
    ...pick(standard, 'background', 'borderwidth', 'cursor', 'disabledforeground', 'font', 'foreground'),
    ...pick(standard, 'relief', 'takefocus'),
    /** The colour behind the tabs. */
    backpagecolor: option(color, NORMAL_BACKGROUND, 'backPageColor BackPageColor', REDRAW),
    /** Whether it takes the size of the raised page, and not that of the largest. */
    dynamicgeometry: option(flag, false, 'dynamicGeometry DynamicGeometry', RESIZE),
    /** The colour of the edge of the tab that has the focus. */
    focuscolor: option(color, 'Black', 'focusColor FocusColor', REDRAW),
    /** The colour of the tabs whose pages are not raised. */
    inactivebackground: option(color, SELECT_BACKGROUND, 'inactiveBackground Background', REDRAW),
    /** Accepted, and without effect, as in Perl/Tk. Give the pages a `padx` for room around their contents. */
    ipadx: option(distance, 0, 'ipadX Pad'),
    /** Accepted, and without effect, as in Perl/Tk. Give the pages a `pady` for room around their contents. */
    ipady: option(distance, 0, 'ipadY Pad'),
    /** Room left and right of what a tab shows. It is at least 3. */
    tabpadx: option(pixels, 6, 'tabPadX Pad', RESIZE),
    /** Room above and below what a tab shows. It is at least 2. */
    tabpady: option(pixels, 5, 'tabPadY Pad', RESIZE),
    /** Accepted, and without effect, as in Perl/Tk: the pages and the tabs give the size. */
    width: option(pixels, 10, 'width Width'),
  },
  { relief: 'raised', takefocus: true },
);

/**
 * The options of a {@link NoteBook}.
 *
 * @category Widget options
 */
export interface NoteBookOptions extends Inputs<typeof noteBookOptions> {}

export const pageOptions = {
  ...pick(standard, 'justify', 'wraplength'),
  /** Where the contents go in a tab that is higher than they are. */
  anchor: standard.anchor,
  /** A two-colour picture for the tab, if it has neither a label nor an image. */
  bitmap: standard.bitmap,
  /** Called with the page the first time that it is raised, so that its contents can be made late. */
  createcmd: option(callback<[page: Frame]>(), ''),
  /** An image for the tab, if it has no label. */
  image: standard.image,
  /** The text of the tab. */
  label: option(text, '', '', RESIZE),
  /** Called with the page each time that it is raised. */
  raisecmd: option(callback<[page: Frame]>(), ''),
  /** A `disabled` page cannot be raised. */
  state: option(keyword('state value', ['normal', 'disabled']), 'normal', '', REDRAW),
  /** The index of a character of the label to underline. Alt with that key raises the page. */
  underline: standard.underline,
};

/**
 * The options of one page of a {@link NoteBook}.
 *
 * @category Widget options
 */
export interface NoteBookPageOptions extends Inputs<typeof pageOptions> {}
