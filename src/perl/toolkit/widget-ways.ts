// Where the methods of widgets do more for a converted program than the library promises.
import { isWidget, peerOf } from '../../core/tree/handle.js';
import * as Tk from '../../index.js';
import type { Scalar } from '../language/scalars.js';
import { isNative, lineage } from '../packages/inheritance.js';
import { classOf, stashFor } from '../packages/methods.js';
import { whenPerls } from './perl-ways.js';

// Frames, toplevels and composites answer `undef` for an option that they lack.
whenPerls(() => {
  const widget: Scalar = Tk.Widget.prototype;
  const { cget } = widget;
  widget.cget = function (this: Tk.Widget, name: string): unknown {
    try {
      return cget.call(this, name);
    } catch (error) {
      const { composite, access } = peerOf(this);
      const isLenient = composite ?? (this instanceof Tk.Frame || this instanceof Tk.Toplevel);
      if (isLenient && error instanceof Tk.TkError && !access.has(name)) return undefined;
      throw error;
    }
  };
});

/** Whether the class is the program's, on a base that makes no parts of its own. */
function isWhollyOwn(type: Scalar): boolean {
  const base = lineage(stashFor(type)!).find(
    (each) => isNative(each.type) && each.name !== 'Tk::Widget',
  )?.type;
  const isBare =
    base === Tk.Frame || base === Tk.Toplevel || base?.prototype.Populate === Tk.Widget.prototype.Populate;
  return isBare && Object.hasOwn(type, 'packageName');
}

// The part that gets all other methods gets the new widgets too.
whenPerls(() => {
  const widget: Scalar = Tk.Widget.prototype;
  const { Delegates } = widget;
  widget.Delegates = function (this: Tk.Widget, ...targets: Scalar[]): unknown {
    const answer = Delegates.apply(this, targets);
    const { DEFAULT, Construct } = Delegates.call(this);
    if (!Construct && isWidget(DEFAULT) && isWhollyOwn(classOf(this)))
      Delegates.call(this, { Construct: DEFAULT });
    return answer;
  };
});

// The caller waits for this box, as it does for any other.
whenPerls(() => {
  const text: Scalar = Tk.Text.prototype;
  text.WhatLineNumberPopUp = function (this: Tk.Text): void {
    const [line, column] = this.index('insert').split('.');
    this.messageBox({
      title: 'What Line Number',
      message: `The cursor is in line ${line}, column ${column}.`,
    });
  };
});
