// Runs one case in a new main window, and returns what it saw.
import { plain, thrown } from './compare.mjs';
import { toPng } from './picture.mjs';
import { parkPointer, SCREEN, xRobot, xSnapshot } from './screen.mjs';

function userOf(hands) {
  const user = Object.fromEntries(
    ['move', 'down', 'up', 'key', 'keyDown', 'keyUp', 'type'].map((name) => [name, (...args) => void hands[name](...args)]),
  );
  user.moveTo = (widget, x = widget.width() >> 1, y = widget.height() >> 1) =>
    user.move(Number(widget.rootx()) + Number(x), Number(widget.rooty()) + Number(y));
  user.click = (widget, x, y) => (user.moveTo(widget, x, y), user.down(), user.up());
  user.away = () => user.move(SCREEN.width - 1, SCREEN.height - 1);
  return user;
}

/** Without a `robot`, input and pictures are the X server's. */
export function runCase(Tk, body, robot) {
  const onX = !robot;
  const seen = [];
  const see = (...values) => void seen.push(plain(Tk, values));
  const fails = (action) => {
    try {
      action();
      seen.push('no error');
    } catch (error) {
      seen.push(thrown(error));
    }
  };
  let mw;
  try {
    if (onX) parkPointer();
    mw = new Tk.MainWindow();
    mw.on('error', (error) => seen.push(['background', thrown(error)]));
    // X11, which drew the recordings, has jagged edges.
    mw.optionAdd('*Canvas.antialias', 0);
    mw.update();
    mw.focusForce();
    mw.update();
    const picture = (widget, { slack = 0 } = {}) => {
      mw.update();
      mw.update();
      seen.push({ picture: toPng(onX ? xSnapshot(widget) : widget.snapshot()).toString('base64'), slack });
    };
    body({ Tk, mw, see, fails, picture, user: userOf((robot ?? xRobot)(mw)) });
    return { seen: [...seen] };
  } catch (error) {
    return { seen: [...seen], crash: String(error.stack ?? error).split('\n').slice(0, 4).join('\n') };
  } finally {
    if (Tk.reset) Tk.reset();
    else if (mw && Tk.Exists(mw)) mw.destroy();
  }
}
