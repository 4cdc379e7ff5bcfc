import { bare } from '../../values/arguments.js';
import { textOf } from '../../values/scalar.js';
import { nextInTraversal } from '../input/tab-order.js';
import type { Peer } from '../peer.js';
import { Handle, peerOf } from '../tree/handle.js';
import type { Widget } from '../widget.js';
import { callSubmethod } from './submethods.js';

const FOCUS_METHODS = ['current', 'force', 'lastfor', 'next', 'prev'] as const;

function traverse(peer: Peer, step: 1 | -1): void {
  nextInTraversal(peer, step)?.widget.tabFocus();
}

/** The method `focus` will not do for any widget, since a canvas's is about its items. */
function takeFocus(widget: Handle): void {
  const peer = peerOf(widget);
  peer.app.screen.focus.set(peer, false);
}

/**
 * The keyboard focus.
 *
 * @hidden
 */
export abstract class FocusMethods extends Handle {
  /**
   * Gives it the focus: now if the application has the keyboard, or else when its toplevel gets that.
   * `focus('force')` is `focusForce()`, and so on.
   */
  focus(submethod?: (typeof FOCUS_METHODS)[number]): Widget | undefined {
    if (submethod !== undefined)
      return callSubmethod(this, 'focus', FOCUS_METHODS, [bare(textOf(submethod))]) as Widget | undefined;
    takeFocus(this);
    return undefined;
  }

  /** Gives it the focus, taking the keyboard from other programs. */
  focusForce(): void {
    const peer = peerOf(this);
    peer.app.screen.focus.set(peer, true);
  }

  /** What Tab calls to give it the focus. A class may override it, as an entry does to select its text. */
  tabFocus(): void {
    takeFocus(this);
  }

  /** The widget with the focus, if this application has the keyboard. */
  focusCurrent(): Widget | undefined {
    const { app } = peerOf(this);
    const { current } = app.screen.focus;
    return current?.app === app ? current.widget : undefined;
  }

  /** The widget that has the focus within this one's toplevel, or will when that gets the keyboard. */
  focusLastfor(): Widget {
    const { lastFocus, toplevel } = peerOf(this).shell;
    return (lastFocus ?? toplevel).widget;
  }

  /** Gives the focus to the widget after this one, as Tab does. See the `takefocus` option. */
  focusNext(): void {
    traverse(peerOf(this), 1);
  }

  /** Gives the focus to the widget before this one, as Shift-Tab does. */
  focusPrev(): void {
    traverse(peerOf(this), -1);
  }

  /** From now on, every widget of the application gets the focus when the pointer enters it. */
  focusFollowsMouse(): void {
    peerOf(this).app.root.widget.bind('all', '<Enter>', (widget) => {
      if (!widget.XEvent().d().endsWith('Virtual')) takeFocus(widget);
    });
  }
}
