import { withoutDelegation } from '../../core/classes/composite.js';
import { isWidget, PEER, peerOf } from '../../core/tree/handle.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { optionsIn } from '../../values/arguments.js';
import { Configuration, configure } from '../../values/configuration.js';
import { didYouMean, TkError } from '../../values/error.js';
import { toKeyword } from '../../values/keyword.js';
import { OptionTable } from '../../values/option-table.js';
import { textOf, toInteger } from '../../values/scalar.js';
import type {
  Dashed,
  FlatOptions,
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
} from '../../values/typing.js';
import { Frame } from './frame.js';
import {
  type NoteBookOptions,
  noteBookOptions,
  type NoteBookPageOptions,
  pageOptions,
} from './notebook-options.js';
import { NoteBookPeer, type Page } from './notebook-peer.js';

const PAGE_TABLE = new OptionTable(pageOptions);

function pageNamed({ pages }: NoteBookPeer, name: unknown): Page {
  const text = textOf(name);
  const page = pages.get(text);
  if (!page) throw new TkError(`page ${text} does not exist${didYouMean(text, [...pages.keys()])}`);
  return page;
}

/** The page whose tab the event's pointer is over, if the user may raise it. */
function pageUnderPointer(widget: Widget): Page | undefined {
  const peer = peerOf<NoteBookPeer>(widget);
  const page = peer.pageAt(widget.XEvent().x());
  return page?.options.values.state === 'normal' ? page : undefined;
}

function pointAtTab(widget: Widget): void {
  const peer = peerOf<NoteBookPeer>(widget);
  peer.focusTab(pageUnderPointer(widget) ?? peer.raised);
}

function releaseOnTab(widget: Widget): void {
  const peer = peerOf<NoteBookPeer>(widget);
  const page = pageUnderPointer(widget);
  if (page && page === peer.focused) peer.raise(page);
  else peer.focusTab(peer.raised);
}

function moveTabFocus(widget: Widget, step: 1 | -1): void {
  const peer = peerOf<NoteBookPeer>(widget);
  peer.focusTab(peer.besideFocus(step));
}

function raiseFocusedTab(widget: Widget): void {
  const peer = peerOf<NoteBookPeer>(widget);
  if (peer.focused) peer.raise(peer.focused);
}

/**
 * Holds pages that lie on top of each other, with a row of tabs to choose the one that is shown. The first
 * page is raised at idle time, unless the program has raised another.
 *
 * | the user | the notebook |
 * | --- | --- |
 * | clicks a tab | raises its page |
 * | presses Left or Right | moves the focus to the tab beside |
 * | presses Return or space | raises the page whose tab has the focus |
 * | presses Alt and the underlined letter of a tab, anywhere in the toplevel | raises its page |
 *
 * @example
 * ```ts
 * const book = mw.NoteBook().pack({ fill: 'both', expand: true });
 * book.add('general', { label: 'General', underline: 0 }).Label({ text: 'Settings' }).pack();
 * book.add('about', { label: 'About', createcmd: (page) => page.Label({ text: '1.0' }).pack() });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class NoteBook<Extra extends object = object> extends Widget<Extended<NoteBookOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    mainWindow.bind(this, '<Button-1>', pointAtTab);
    mainWindow.bind(this, '<ButtonRelease-1>', releaseOnTab);
    mainWindow.bind(this, '<B1-Motion>', pointAtTab);
    mainWindow.bind(this, '<Left>', [moveTabFocus, -1]);
    mainWindow.bind(this, '<Right>', [moveTabFocus, 1]);
    mainWindow.bind(this, '<Return>', raiseFocusedTab);
    mainWindow.bind(this, '<space>', raiseFocusedTab);
  }

  /** Adds a page after the others, and returns the frame to put its contents in. */
  add(name: string, ...options: OptionArguments<NoteBookPageOptions>): Frame {
    const peer = peerOf<NoteBookPeer>(this);
    const text = textOf(name);
    if (peer.pages.has(text)) throw new TkError(`${text} already exists`);
    const own = new Configuration(PAGE_TABLE, peer.app, { optionsChanged: () => peer.tabsChanged() });
    own.apply(optionsIn(options));
    const frame = withoutDelegation(peer, () => new Frame(this as Widget, { Name: text, relief: 'raised' }));
    peer.addPage({ name: text, frame: frame[PEER], options: own, wasRaised: false });
    return frame;
  }

  /** Destroys a page. If it was raised, the first page is raised in its place. */
  delete(name: string): void {
    pageNamed(peerOf<NoteBookPeer>(this), name).frame.widget.destroy();
  }

  /** The value of one option of a page. */
  pagecget<Name extends OptionName<NoteBookPageOptions>>(
    page: string,
    name: Name,
  ): OptionValue<NoteBookPageOptions, Name>;
  pagecget(page: string, name: string): unknown {
    return pageNamed(peerOf<NoteBookPeer>(this), page).options.read(name);
  }

  /** Describes every option of a page. */
  pageconfigure(page: string): OptionRow[];
  /** Describes one option of a page. */
  pageconfigure(page: string, name: OptionName<NoteBookPageOptions>): OptionRow;
  /** Sets options of a page. */
  pageconfigure(page: string, ...options: [Dashed<NoteBookPageOptions>] | FlatOptions): void;
  pageconfigure(page: string, ...args: unknown[]): unknown {
    return configure(pageNamed(peerOf<NoteBookPeer>(this), page).options, args);
  }

  /** The names of the pages, in the order of their tabs. */
  pages(): string[] {
    return [...peerOf<NoteBookPeer>(this).pages.keys()];
  }

  /** The frames of all pages. */
  page_widget(): Frame[];
  /** The frame of a page, if there is one of that name. */
  page_widget(name: string): Frame | undefined;
  page_widget(name?: string): unknown {
    const { pages } = peerOf<NoteBookPeer>(this);
    if (name === undefined) return [...pages.values()].map(({ frame }) => frame.widget);
    return pages.get(textOf(name))?.frame.widget;
  }

  /**
   * Shows the page of that name, unless it is disabled, and runs its `createcmd` and `raisecmd`. Without a
   * name, or with a widget, it raises the notebook itself in the stacking order.
   */
  override raise(page?: string | Widget): void {
    if (page === undefined || isWidget(page)) return super.raise(page);
    const peer = peerOf<NoteBookPeer>(this);
    peer.raise(pageNamed(peer, page));
  }

  /** With the name of a page, marks its tab as the one that the keys act on. Otherwise as for any widget. */
  override focus(page?: string): Widget | undefined {
    const peer = peerOf<NoteBookPeer>(this);
    if (page === undefined || !peer.pages.has(textOf(page))) return super.focus(page as undefined);
    peer.focusTab(pageNamed(peer, page));
    return undefined;
  }

  /** The name of the page that is shown. */
  raised(): string | undefined {
    return peerOf<NoteBookPeer>(this).raised?.name;
  }

  /** The size of the row of tabs. */
  geometryinfo(): [width: number, height: number] {
    const { width, height } = peerOf<NoteBookPeer>(this).tabRowSize;
    return [width, height];
  }

  /** The name of the page whose tab lies at `x`, if there is one. As in Perl/Tk, `y` makes no difference. */
  identify(x: number, y: number): string | undefined {
    toInteger(y);
    return peerOf<NoteBookPeer>(this).pageAt(toInteger(x))?.name;
  }

  /** The same as `pages`. */
  info(what: 'pages'): string[];
  /** The name of the page that is raised (`active`), whose tab has the focus, or that lies beside that one. */
  info(what: 'active' | 'focus' | 'focusnext' | 'focusprev'): string | undefined;
  info(what: string): unknown {
    const peer = peerOf<NoteBookPeer>(this);
    const topic = toKeyword(what, ['active', 'focus', 'focusnext', 'focusprev', 'pages'], 'option');
    if (topic === 'pages') return this.pages();
    if (topic === 'active') return peer.raised?.name;
    return (topic === 'focus' ? peer.focused : peer.besideFocus(topic === 'focusnext' ? 1 : -1))?.name;
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link NoteBook} in this widget. */
    NoteBook: Factory<NoteBook>;
  }
}

defineWidget('NoteBook', NoteBook, {
  table: new OptionTable(noteBookOptions, 'NoteBook'),
  Peer: NoteBookPeer,
});
