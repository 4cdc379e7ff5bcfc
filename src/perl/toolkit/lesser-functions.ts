// The subs of Perl's `Tk` package that no manual has. Each is a method of every widget too.
import { Screen } from '../../core/application/screen.js';
import { isWidget } from '../../core/tree/handle.js';
import { sleep } from '../../host/sleep.js';
import { splitList } from '../../values/list.js';
import { declare } from '../declarations.js';
import { current } from '../io/handle-state.js';
import { findEncoding } from '../io/modules/encode.js';
import { NATURAL, NUMBER, STRING } from '../value-kinds.js';
import { die } from '../language/errors.js';
import { num, type Scalar, str } from '../language/scalars.js';
import { ENV } from '../language/special.js';

/**
 * `Tk::timeofday`: the seconds since 1970, with their fraction.
 *
 * @category Widgets
 */
export function timeOfDay(..._ignored: Scalar[]): number {
  return (performance.timeOrigin + performance.now()) / 1000;
}
declare('Tk::timeofday', timeOfDay, { takes: '', gives: NUMBER });

/**
 * `Tk::Time_So_Far`: the seconds since the program started.
 *
 * @category Widgets
 */
export function timeSoFar(..._ignored: Scalar[]): number {
  return performance.now() / 1000;
}
declare('Tk::Time_So_Far', timeSoFar, { gives: NUMBER });

/**
 * `Tk::SystemEncoding`: the encoding that the locale names, or else UTF-8.
 *
 * @category Widgets
 */
export function systemEncoding(..._ignored: Scalar[]): Scalar {
  const named = /\.([^@]+)/.exec(str(ENV.LC_ALL || ENV.LC_CTYPE || ENV.LANG))?.[1];
  return (named && !/^utf-?8$/i.test(named) && findEncoding(named)) || findEncoding('UTF-8');
}
declare('Tk::SystemEncoding', systemEncoding);

/**
 * `$widget->getEncoding`: Encode's object for an encoding.
 *
 * @category Widgets
 */
export function widgetEncoding(_widget?: Scalar, ...[name]: Scalar[]): Scalar {
  return findEncoding(name);
}
declare('Tk::getEncoding', widgetEncoding);

/**
 * `Tk::IsParentProcess`: 0 in the child of a `fork`, and else 1.
 *
 * @category Widgets
 */
export function isParentProcess(..._ignored: Scalar[]): number {
  return current.child ? 0 : 1;
}
declare('Tk::IsParentProcess', isParentProcess, { gives: NATURAL });

/**
 * `Tk::MainWindow->Count`: how many main windows there are.
 *
 * @category Widgets
 */
export function mainWindowCount(..._ignored: Scalar[]): number {
  return [...Screen.allApps()].length;
}
declare('Tk::MainWindow::Count', mainWindowCount, { gives: NATURAL });

/**
 * `Tk::SplitString`: the words of a Tcl list.
 *
 * @category Widgets
 */
export function splitString(...[text]: Scalar[]): string[] {
  return [...splitList(str(text))];
}
declare('Tk::SplitString', splitString, { gives: STRING, inScalar: 'last' });

/**
 * `Tk::after`, with a widget first or without one.
 *
 * @category Widgets
 */
export function afterDelay(...args: Scalar[]): Scalar {
  if (args.length === 1) return sleep(num(args[0]));
  const [first] = Screen.allApps();
  const widget = isWidget(args[0]) ? args.shift() : first?.root.widget;
  return widget ? widget.after(...args) : die('Tk::after needs a main window');
}
declare('Tk::after', afterDelay);

/**
 * `Tk::Wm::AnchorAdjust`: the point of a box that an anchor such as `se` names, given its corner and its size.
 *
 * @category Widgets
 */
export function anchorAdjust(...[anchor, ...box]: Scalar[]): number[] {
  const [x, y, width, height] = box.map((each) => num(each));
  const share = (near: string, far: string): number =>
    str(anchor).includes(far) ? 1 : str(anchor).includes(near) ? 0 : 0.5;
  return [x + width * share('w', 'e'), y + height * share('n', 's')];
}
declare('Tk::Wm::AnchorAdjust', anchorAdjust, { gives: NUMBER, inScalar: 'last' });
