import type { WindowState } from '../../display/display.js';
import { isWindows } from '../../host/process.js';
import { optionsIn } from '../../values/arguments.js';
import { type Callback, toOptionalCallback } from '../../values/callback.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { toKeyword, toOptionName } from '../../values/keyword.js';
import { toList } from '../../values/list.js';
import { clamp, isEmpty, textOf, toBoolean, toNumber } from '../../values/scalar.js';
import type { CallbackSpec, CheckedCallback, Flag, OptionArguments } from '../../values/typing.js';
import { Handle, peerOf, toPeer, widgetOrPath } from '../tree/handle.js';
import type { Widget } from '../widget.js';
import type { Shell } from '../windows/shell.js';
import { shellOf } from './wm-geometry-methods.js';

/**
 * What a window manager is asked to do with a window.
 *
 * @category Application
 */
export interface WindowAttributes<Truth = boolean> {
  /** From 0, invisible, to 1, opaque. It needs a compositing window manager. */
  alpha: number;
  /** Whether it stays above other windows. */
  topmost: Truth;
  /** Whether it is maximised. */
  zoomed: Truth;
  /** Whether it covers the screen, without a frame. */
  fullscreen: Truth;
  /** Only on Windows: whether it has a small title bar, and no button on the taskbar. */
  toolwindow?: Truth;
  /** Only on Windows: whether it takes no input. */
  disabled?: Truth;
}

const ATTRIBUTES: (keyof WindowAttributes)[] = ['alpha', 'topmost', 'zoomed', 'fullscreen'];
if (isWindows) ATTRIBUTES.push('toolwindow', 'disabled');
const colormapLists = new WeakMap<Shell, Widget[]>();

function otherShell(shell: Shell, widget: Widget | '' | undefined): Shell | undefined {
  return isEmpty(widget) ? undefined : toPeer(widget, shell.toplevel).shell;
}

/** An embedded toplevel is shown and hidden with its container. */
function checkIsFree({ toplevel, container }: Shell, action: string): void {
  if (container) throw new TkError(`can't ${action} ${toplevel.path}: it is an embedded window`);
}

function checkCanIconify({ properties, master, toplevel }: Shell): void {
  if (properties.overrideRedirect)
    throw new TkError(`can't iconify "${toplevel.path}": override-redirect flag is set`);
  if (master) throw new TkError(`can't iconify "${toplevel.path}": it is a transient`);
}

/**
 * A toplevel's dealings with the window manager.
 *
 * @hidden
 */
export abstract class WmMethods extends Handle {
  /** The text in its title bar. An argument sets it. */
  title(text?: string | number): string {
    const shell = shellOf(this);
    if (arguments.length) shell.describe({ title: textOf(text) });
    return shell.properties.title;
  }

  /** Whether it is shown, minimised or hidden. An argument changes that. */
  state(state?: 'normal' | 'iconic' | 'withdrawn'): 'normal' | 'iconic' | 'withdrawn' {
    const shell = shellOf(this);
    // To a Perl program on Windows, being maximised is a state.
    const zoomed = isWindows && dialect.isPerls ? ['zoomed' as WindowState] : [];
    if (state === undefined)
      return (shell.state === 'normal' && shell.properties.zoomed && zoomed[0]) || shell.state;
    const wanted = toKeyword<WindowState>(state, ['normal', 'iconic', 'withdrawn', ...zoomed], 'argument');
    checkIsFree(shell, 'change state of');
    if (wanted === 'iconic') checkCanIconify(shell);
    const isShown = wanted !== 'iconic' && wanted !== 'withdrawn';
    if (zoomed.length && isShown) shell.describe({ zoomed: wanted !== 'normal' });
    shell.setState(isShown ? 'normal' : wanted);
    return wanted;
  }

  /** Hides it, without an icon. */
  withdraw(): void {
    shellOf(this).setState('withdrawn');
  }

  /** Shows it again, after `withdraw` or `iconify`. */
  deiconify(): void {
    checkIsFree(shellOf(this), 'deiconify');
    shellOf(this).setState('normal');
  }

  /** Minimises it. */
  iconify(): void {
    checkIsFree(shellOf(this), 'iconify');
    this.state('iconic');
  }

  /** The protocols that have a callback. */
  protocol(): string[];
  /** The callback of a protocol. */
  protocol(name: string): Callback | undefined;
  /**
   * Answers a message from the window manager. For `WM_DELETE_WINDOW`, the close button, the callback runs
   * in place of destroying the window. An empty callback brings the default back.
   */
  protocol<const Given extends CallbackSpec | undefined>(
    name: string,
    callback: Given & CheckedCallback<Given>,
  ): void;
  protocol(name?: string, ...given: unknown[]): unknown {
    const shell = shellOf(this);
    if (name === undefined) return [...shell.protocols.keys()];
    if (!given.length) return shell.protocols.get(name);
    const callback = toOptionalCallback(given[0]);
    if (callback) shell.protocols.set(textOf(name), callback);
    else shell.protocols.delete(name);
    return shell.describe();
  }

  /** The toplevel that it is a dialog of, and is hidden and shown with. An argument sets it; `''` frees it. */
  transient(master?: Widget | ''): Widget | undefined {
    const shell = shellOf(this);
    if (arguments.length) {
      const wanted = otherShell(shell, master);
      for (let step = wanted; step; step = step.master) {
        if (step === shell) throw new TkError(`can't make "${shell.toplevel.path}" its own master`);
      }
      shell.master = wanted;
      shell.describe();
    }
    return shell.master?.toplevel.widget;
  }

  /** The leader of its group of windows. An argument sets it; `''` leaves the group. */
  group(leader?: Widget | ''): Widget | undefined {
    const shell = shellOf(this);
    if (arguments.length) {
      shell.leader = otherShell(shell, leader);
      shell.describe();
    }
    return shell.leader && widgetOrPath(shell.leader.toplevel);
  }

  /** Whether the window manager leaves it alone, with no frame. Setting it takes effect when it is next shown. */
  overrideredirect(isOn?: Flag): boolean {
    const shell = shellOf(this);
    if (arguments.length) shell.describe({ overrideRedirect: toBoolean(isOn) });
    return shell.properties.overrideRedirect;
  }

  /** All its attributes, as they were last set. */
  attributes(): WindowAttributes;
  /** One attribute. */
  attributes<Name extends keyof WindowAttributes>(name: Name | `-${Name}`): WindowAttributes[Name];
  /** Sets attributes. */
  attributes(...options: OptionArguments<Partial<WindowAttributes<Flag>>>): void;
  attributes(...args: unknown[]): unknown {
    const shell = shellOf(this);
    if (!args.length) return Object.fromEntries(ATTRIBUTES.map((name) => [name, shell.properties[name]]));
    if (args.length === 1 && typeof args[0] === 'string')
      return shell.properties[toOptionName(args[0], ATTRIBUTES, 'attribute')];
    const changes = Object.entries(optionsIn(args)).map(([key, value]) => {
      const name = toOptionName(key, ATTRIBUTES, 'attribute');
      return [name, name === 'alpha' ? clamp(toNumber(value), 0, 1) : toBoolean(value)];
    });
    return shell.describe(Object.fromEntries(changes) as Partial<WindowAttributes>);
  }

  /** With `passive`, the default, the window manager gives it the focus; with `active` it takes it itself. */
  focusmodel(model?: 'active' | 'passive'): 'active' | 'passive' {
    const shell = shellOf(this);
    if (model !== undefined)
      shell.describe({ acceptsFocus: toKeyword(model, ['active', 'passive'], 'argument') === 'passive' });
    return shell.properties.acceptsFocus ? 'passive' : 'active';
  }

  /** The name of the machine that it runs on, if one was set. An argument sets it. */
  client(name?: string): string | undefined {
    const shell = shellOf(this);
    if (arguments.length) shell.describe({ clientMachine: textOf(name) || undefined });
    return shell.properties.clientMachine;
  }

  /** The command that a session manager would start the program with. An argument sets it. */
  command(words?: readonly string[] | string): string[] {
    const shell = shellOf(this);
    if (arguments.length) shell.describe({ command: isEmpty(words) ? undefined : toList(words).map(textOf) });
    return [...(shell.properties.command ?? [])];
  }

  /** A list that is only kept, since all windows share one true-colour map. An argument sets it. */
  colormapwindows(widgets?: readonly Widget[]): Widget[] {
    const shell = shellOf(this);
    const toWidget = (each: unknown): Widget => widgetOrPath(toPeer(each, shell.toplevel));
    if (widgets) colormapLists.set(shell, toList(widgets).map(toWidget));
    return [...(colormapLists.get(shell) ?? [])];
  }

  /** It and its descendant toplevels that are shown, from the bottom up. */
  stackorder(): Widget[];
  /** Whether it is above or below another toplevel. Both must be shown. */
  stackorder(relation: 'isabove' | 'isbelow', other: Widget): boolean;
  stackorder(relation?: string, other?: Widget): unknown {
    const { toplevel } = shellOf(this);
    const { screen } = toplevel.app;
    const order = screen.display.stackingOrder().flatMap((id) => screen.shellOf(id)?.toplevel ?? []);
    if (relation === undefined) return order.filter((each) => each.isWithin(toplevel)).map(widgetOrPath);
    const isAbove = toKeyword(relation, ['isabove', 'isbelow'], 'argument') === 'isabove';
    const [mine, theirs] = [toplevel, toPeer(other, toplevel)].map((peer) => {
      shellOf(peer.widget);
      if (!order.includes(peer)) throw new TkError(`window "${peer.path}" isn't mapped`);
      return order.indexOf(peer);
    });
    return isAbove ? mine > theirs : mine < theirs;
  }

  /** The id, in hex, of the window manager's frame around it, or else of its own window. */
  frame(): string {
    return `0x${shellOf(this).window.frameId().toString(16)}`;
  }

  /** The id of its window, and the height of its menubar. */
  wrapper(): [id: number, menubarHeight: number] {
    return [shellOf(this).window.id, peerOf(this).y];
  }
}
