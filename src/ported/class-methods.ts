import { compositeOf } from '../core/classes/composite.js';
import { tagsOf } from '../core/events/dispatch.js';
import type { BindTag } from '../core/methods/binding-methods.js';
import { Handle, peerOf } from '../core/tree/handle.js';
import { Widget } from '../core/widget.js';
import { optionsIn } from '../values/arguments.js';
import { TkError } from '../values/error.js';
import { textOf } from '../values/scalar.js';
import { bindClass, type ClassBindings } from '../widgets/shared/class-bindings.js';
import {
  LINE_KEYS,
  mouseWheelBinding,
  PAGE_KEYS,
  SIDEWAYS_KEYS,
  wheelBindings,
} from '../widgets/shared/scrolling.js';

function bindEach(handle: Handle, tag: BindTag, ...tables: ClassBindings[]): void {
  for (const table of tables) bindClass(peerOf(handle).app.root.widget, tag, table);
}

/**
 * What widget classes that were written for Perl/Tk call.
 *
 * @hidden
 */
export abstract class PortedClassMethods extends Handle {
  /** The last value given to each option of its `ConfigSpecs`, under the name with the dash. Writing one runs nothing. */
  get Configure(): Record<string, unknown> {
    return compositeOf(peerOf(this)).stored;
  }

  /** Its advertised parts, by their names. */
  get SubWidget(): Record<string, Widget> {
    const parts = compositeOf(peerOf(this)).subwidgets;
    const own = (name: string | symbol): Widget | undefined => parts.get(name as string);
    return new Proxy<Record<string, Widget>>(
      {},
      {
        get: (_, name) => own(name),
        has: (_, name) => own(name) !== undefined,
        set: (_, name, part: Widget) => Boolean(peerOf(this).widget.Advertise(textOf(name), part)),
        deleteProperty: (_, name) => parts.delete(name as string) || true,
        ownKeys: () => [...parts.keys()],
        getOwnPropertyDescriptor: (_, name) =>
          own(name) && { value: own(name), enumerable: true, configurable: true, writable: true },
      },
    );
  }

  /** Writes a value of `Configure`, as the method of a `METHOD` option may. */
  _configure(name: `-${string}`, value: unknown): void {
    this.Configure[name] = value;
  }

  /** Reads a value of `Configure`. */
  _cget(name: `-${string}`): unknown {
    return this.Configure[name];
  }

  /** Declares synonyms, as `ConfigSpecs` can: `ConfigAlias('-options', '-choices')`. */
  ConfigAlias(...pairs: unknown[]): void {
    compositeOf(peerOf(this)).addSpecs(optionsIn(pairs));
  }

  /** Adds the defaults of `ConfigSpecs` to `options`, under names with dashes, for a class that sets them itself. */
  ConfigDefault(options: Record<string, unknown>): void {
    if (Object(options) !== options)
      throw new TkError(`expected an object of options but got "${textOf(options)}"`);
    for (const [name, value] of Object.entries(compositeOf(peerOf(this)).takeDefaults(options)))
      options[`-${name}`] = value;
  }

  /** The same as `configureSelf`, with Perl's flat list too. */
  configure_self(...options: unknown[]): void {
    peerOf(this).options.apply(optionsIn(options));
  }

  /** An option of the built-in widget that the class extends, whatever `ConfigSpecs` says. */
  cget_self(name: string): unknown {
    return peerOf(this).options.read(name);
  }

  /** The options that can be given only at creation, with their dashes. */
  CreateOptions(): string[] {
    const { options } = peerOf(this).options.table;
    return options.flatMap(({ name, isFixed }) => (isFixed && name !== 'class' ? `-${name}` : []));
  }

  /** The same as `privateData`. */
  TkHash(key?: string): Record<string, unknown> {
    return peerOf(this).widget.privateData(key);
  }

  /** Has those fields of the widget deleted when it is destroyed. */
  _OnDestroy(...fields: string[]): void {
    peerOf(this).onDestroy(() => fields.forEach((field) => Reflect.deleteProperty(this, field)));
  }

  /** Adds a tag at the end of its `bindtags`, unless it is there. */
  AddBindTag(tag: BindTag): void {
    const { widget } = peerOf(this);
    const tags = Widget.prototype.bindtags.call(widget, [...tagsOf(peerOf(this)), tag]);
    Widget.prototype.bindtags.call(widget, [...new Set(tags)]);
  }

  /** Has the wheel call `yview` for the widgets with that tag. */
  MouseWheelBind(tag: BindTag): void {
    bindEach(this, tag, wheelBindings('y', 1), mouseWheelBinding(1));
  }

  /** The same, without `<MouseWheel>`. */
  YMouseWheelBind(tag: BindTag): void {
    bindEach(this, tag, wheelBindings('y', 1));
  }

  /** Has the wheel with Shift, and a sideways wheel, call `xview` for the widgets with that tag. */
  XMouseWheelBind(tag: BindTag): void {
    bindEach(this, tag, wheelBindings('x', 1));
  }

  /** Has Prior and Next call `yview` for the widgets with that tag. */
  PriorNextBind(tag: BindTag): void {
    bindEach(this, tag, PAGE_KEYS);
  }

  /** Has Up, Down, Prior, Next and the wheel call `yview` for the widgets with that tag. */
  YscrollBind(tag: BindTag): void {
    bindEach(this, tag, PAGE_KEYS, LINE_KEYS, wheelBindings('y', 1));
  }

  /** Has Left, Right, Home, End and the wheel with Shift call `xview` for the widgets with that tag. */
  XscrollBind(tag: BindTag): void {
    bindEach(this, tag, SIDEWAYS_KEYS, wheelBindings('x', 1));
  }

  /** Both `XscrollBind` and `YscrollBind`. */
  XYscrollBind(tag: BindTag): void {
    this.YscrollBind(tag);
    this.XscrollBind(tag);
  }
}
