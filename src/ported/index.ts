// What Perl/Tk programs use though its manual does not have it. Nothing else in the library needs this folder.
import { mixIn } from '../core/tree/handle.js';
import { Widget } from '../core/widget.js';
import { PortedClassMethods } from './class-methods.js';
import './ported-image-methods.js';
import './other-classes.js';
import './text-methods.js';
import { PortedManagerMethods } from './manager-methods.js';
import { PortedWidgetMethods } from './widget-methods.js';
import { PortedWindowMethods } from './ported-window-methods.js';

export * from './tk-exports.js';

declare module '../core/widget.js' {
  interface Widget<Options extends object = object>
    extends PortedClassMethods, PortedManagerMethods, PortedWidgetMethods, PortedWindowMethods {}
}

mixIn(Widget, PortedClassMethods, PortedManagerMethods, PortedWidgetMethods, PortedWindowMethods);
