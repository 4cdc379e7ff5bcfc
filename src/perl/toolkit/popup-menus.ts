// In Perl/Tk any widget can keep a menu, and post it. Classes with a `menu` of their own override this.
import { peerOf } from '../../core/tree/handle.js';
import { Widget } from '../../core/widget.js';
import type { Scalar } from '../language/scalars.js';

const menus = new WeakMap<Widget, Scalar>();

const METHODS: Record<string, (widget: Scalar, ...args: Scalar[]) => Scalar> = {
  menu(widget, menu) {
    if (menu ?? !menus.has(widget)) menus.set(widget, menu ?? widget.Menu({ tearoff: false }));
    return menus.get(widget);
  },
  PostPopupMenu: (widget, x, y) => widget.menu()?.Post(x, y),
};

for (const [name, method] of Object.entries(METHODS)) {
  Object.defineProperty(Widget.prototype, name, {
    value(this: Widget, ...args: Scalar[]): Scalar {
      // `Delegates` hands on by default only what a composite lacks, and now none lacks these.
      const part: Scalar = peerOf(this).widget.DelegateFor(name);
      return part === this ? method(this, ...args) : part[name](...args);
    },
    writable: true,
    configurable: true,
  });
}
