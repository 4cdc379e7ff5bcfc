import { NORMAL_BACKGROUND, standard } from '../../core/options/standard-options.js';
import { extension, option, pick, REDRAW, RESIZE, withDefaults } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { INSERT_OPTIONS } from '../shared/insert-cursor.js';

/**
 * What `validatecommand` and `invalidcommand` are called with.
 *
 * | argument | is |
 * | --- | --- |
 * | `proposed` | the text as it would be |
 * | `change` | the characters to insert or delete, if it is such an edit |
 * | `current` | the text as it is |
 * | `index` | where they go or come from, or else -1 |
 * | `action` | 1 for an insertion, 0 for a deletion, or else -1 |
 *
 * @category Option values
 */
export type ValidationArguments = [
  proposed: string,
  change: string | undefined,
  current: string,
  index: number,
  action: 1 | 0 | -1,
];

/** What entries and spinboxes share. */
export const lineOptions = withDefaults(
  {
    ...pick(standard, 'background', 'borderwidth', 'cursor', 'exportselection', 'font', 'foreground'),
    ...pick(standard, 'highlightbackground', 'highlightcolor', 'highlightthickness', ...INSERT_OPTIONS),
    ...pick(standard, 'relief', 'selectbackground', 'selectborderwidth', 'selectforeground'),
    ...pick(standard, 'takefocus', 'xscrollcommand'),
    /** The background while it is disabled. If empty, it is `background`. */
    disabledbackground: option(
      types.optional(types.color),
      NORMAL_BACKGROUND,
      'disabledBackground DisabledBackground',
      REDRAW,
    ),
    /** The colour of the text while it is disabled. If empty, it is `foreground`. */
    disabledforeground: standard.disabledforeground,
    /** Called when `validatecommand` has refused, with the same arguments. Short form: `invcmd`. */
    invalidcommand: option(types.callback<ValidationArguments>(), '', 'invalidCommand InvalidCommand'),
    /** Where a text goes that is shorter than the widget. */
    justify: option(types.justify, 'left', 'justify Justify', REDRAW),
    /** From Tk 9: a hint that shows while there is no text. */
    placeholder: extension(option(types.text, '', 'placeHolder PlaceHolder', REDRAW)),
    /** From Tk 9: the colour of the hint. If empty, it lies between those of the text and the background. */
    placeholderforeground: extension(
      option(types.optional(types.color), '', 'placeholderForeground PlaceholderForeground', REDRAW),
    ),
    /** The background while it is `readonly`. If empty, it is `background`. */
    readonlybackground: option(
      types.optional(types.color),
      NORMAL_BACKGROUND,
      'readonlyBackground ReadonlyBackground',
      REDRAW,
    ),
    /**
     * With `readonly` the text can be selected and copied, and with `disabled` not even that. Both make
     * `insert` and `delete` do nothing; the variable still sets the text.
     */
    state: option(
      types.keyword('state', ['disabled', 'normal', 'readonly']),
      'normal',
      'state State',
      REDRAW,
    ),
    /** A variable that is kept equal to the text. Every edit writes a string to it. */
    textvariable: option(types.watchedReference, '', 'textVariable Variable'),
    /**
     * When `validatecommand` is asked: before each edit (`key`), as the focus comes or goes, or `all` of those.
     * In any mode but `none` it is also asked about a value written to the variable. It turns to `none` if
     * that value is refused, which is shown nonetheless, or if either callback throws or changes the text.
     */
    validate: option(
      types.keyword('validate', ['all', 'key', 'focus', 'focusin', 'focusout', 'none']),
      'none',
      'validate Validate',
    ),
    /**
     * Returns whether a text is acceptable; an edit that is not does not happen. See
     * {@link ValidationArguments}. Short form: `vcmd`.
     */
    validatecommand: option(
      types.callback<ValidationArguments>(),
      undefined,
      'validateCommand ValidateCommand',
    ),
    /** The width to ask for, in digits of the font. With 0 or less it is as wide as the text. */
    width: option(types.integer, 20, 'width Width', RESIZE),
  },
  { cursor: 'xterm', font: 'Helvetica -12', relief: 'sunken' },
);
