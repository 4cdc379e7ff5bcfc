import type { FontSpec } from '../../core/fonts/font.js';
import { widget } from '../../core/options/app-option-types.js';
import type { Widget } from '../../core/widget.js';
import { type Inputs, option, pick } from '../../values/option-table.js';
import { callback, flag, integer, keyword, type OptionType } from '../../values/option-types.js';
import type { Ref } from '../../values/ref.js';

/**
 * What a balloon or a status bar shows: a text, or a variable that is read each time. An array holds one for
 * each entry of a menu or row of a listbox. An object holds one for each tag or id of a canvas, or for each
 * entry path of an HList.
 *
 * @category Option values
 */
export type BalloonMessage =
  | string
  | number
  | Ref
  | readonly (string | number | Ref | undefined)[]
  | { readonly [item: string]: string | number | Ref | undefined };

const message: OptionType<BalloonMessage, unknown> = { parse: (value) => value };

export const balloonOptions = {
  /** What the balloon shows. If it is empty, no balloon appears. */
  balloonmsg: option(message, '', 'balloonMsg BalloonMsg'),
  /** Whether the balloon appears below the middle of the widget, or beside the pointer. */
  balloonposition: option(
    keyword('position', ['widget', 'mouse']),
    'widget',
    'balloonPosition BalloonPosition',
  ),
  /** Called with the widget before its messages are taken away. A false result keeps them. */
  cancelcommand: option(callback<[client: Widget]>(), undefined, 'cancelCommand CancelCommand'),
  /** Milliseconds that the pointer must rest before the messages appear. */
  initwait: option(integer, 350, 'initWait InitWait'),
  /** Accepted, and without effect: all windows are true colour. */
  installcolormap: option(flag, false, 'installColormap InstallColormap'),
  /** Called with the widget and the pointer's place on the screen at each move. A true result cancels the messages. */
  motioncommand: option(
    callback<[client: Widget, rootX: number, rootY: number]>(),
    undefined,
    'motionCommand MotionCommand',
  ),
  /** How many monitors lie side by side in the screen. A balloon keeps to one of them. */
  numscreens: option(integer, 1, 'numScreens NumScreens'),
  /** Called with the widget before its messages appear. A false result stops them; `'X,Y'` puts the balloon by that point. */
  postcommand: option(callback<[client: Widget]>(), undefined, 'postCommand PostCommand'),
  /** Which of the two messages are shown. */
  state: option(keyword('state', ['balloon', 'status', 'both', 'none']), 'both', 'state State'),
  /** The widget that shows the status message, through its `textvariable` if it has one and else its `text`. */
  statusbar: option(widget(), undefined, 'statusBar StatusBar'),
  /** What the status bar shows. */
  statusmsg: option(message, '', 'statusMsg StatusMsg'),
};

/**
 * The options of a {@link Balloon}. Its background is `#C0C080` and its border 1 pixel thick at first.
 *
 * @category Widget options
 */
export interface BalloonOptions extends Inputs<typeof balloonOptions> {
  /** The font of the message. */
  font?: FontSpec;
}

export const balloonClientOptions = {
  ...pick(balloonOptions, 'balloonmsg', 'balloonposition', 'cancelcommand', 'initwait', 'motioncommand'),
  ...pick(balloonOptions, 'postcommand', 'state', 'statusbar', 'statusmsg'),
  /** Stands for both `balloonmsg` and `statusmsg`, where they are not given. */
  msg: option(message, undefined),
};

/**
 * The options of `attach`. For those that are not given, the balloon's own hold. Unknown ones are ignored.
 *
 * @category Widget options
 */
export interface BalloonClientOptions extends Inputs<typeof balloonClientOptions> {}
