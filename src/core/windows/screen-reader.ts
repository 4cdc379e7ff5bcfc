// Keeps a display's screen-reader tree in step with a window's widgets, and carries out its requests.
import type { AccessibleAction, AccessibleNode, AccessibleTree } from '../../display/accessibility.js';
import { intersection, type Point, type Rect, rect } from '../../values/rect.js';
import { isAtEndOfTraversal } from '../input/tab-order.js';
import { type Alarm, loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import type { Accessible } from './accessible-widget.js';
import type { Shell } from './shell.js';
import { wheelAreas } from './wheel-areas.js';

/** Describing every widget is too much work for each frame of an animation. */
const LEAST_INTERVAL = 40;

/** These have no text of their own, so the label before them names them. */
const NAMED_BY_LABEL = ['combobox', 'listbox', 'progressbar', 'slider', 'spinbutton', 'textbox', 'tree'];

/** The widgets within one of these come after it. */
const HOLDS_NO_WIDGETS = ['tablist', 'text', 'textbox'];

function movedBy(area: Rect, { x, y }: Point): Rect {
  return rect(area.x + x, area.y + y, area.width, area.height);
}

export class Mirroring {
  /** What the last tree's ids stand for. */
  #targets = new Map<string, { peer: Peer; described: Accessible }>();
  #focused?: string;
  #lastTree = '';
  #lastTime = -Infinity;
  #alarm?: Alarm;

  constructor(private readonly shell: Shell) {}

  /** @param isUrgent For a change of focus, which the next key already depends on. */
  refresh(isUrgent = false): void {
    if (!this.shell.shownWindow?.mirror) return;
    const wait = this.#lastTime + LEAST_INTERVAL - performance.now();
    if (isUrgent || wait <= 0) loop.whenPainting(this.#send);
    else this.#alarm ??= loop.setAlarm(wait, this.#send, true);
  }

  readonly #send = (): void => {
    const { shell } = this;
    loop.cancelAlarm(this.#alarm);
    this.#alarm = undefined;
    if (!shell.shownWindow) return;
    shell.toplevel.app.guard(shell.toplevel, () => {
      const tree = this.#describe();
      const text = JSON.stringify(tree);
      if (text !== this.#lastTree) shell.shownWindow?.mirror?.(tree);
      this.#lastTree = text;
    });
    this.#lastTime = performance.now();
  };

  #describe(): AccessibleTree {
    const { roots, area, toplevel } = this.shell;
    this.#targets = new Map();
    this.#focused = undefined;
    const whole = rect(0, 0, area.width, area.height);
    const nodes = roots.flatMap((root) => this.#widgetNodes(root, { x: 0, y: 0 }, whole));
    const { focus, pointer } = toplevel.app.screen;
    const from = focus.current?.shell === this.shell ? focus.current : toplevel;
    const isAtEnd = (step: 1 | -1): boolean => !pointer.grab && isAtEndOfTraversal(from, step);
    return {
      nodes,
      focused: this.#focused,
      isLastStop: isAtEnd(1),
      isFirstStop: isAtEnd(-1),
      wheelAreas: wheelAreas(roots, whole),
    };
  }

  /**
   * A widget with nothing to say is left out, and its children take its place.
   *
   * @param origin Where its parent's corner lies in the nearest node, in which `visible` is given too.
   */
  #widgetNodes(peer: Peer, origin: Point, visible: Rect): AccessibleNode[] {
    const area = movedBy(peer, origin);
    const seen = peer.isMapped ? intersection(area, visible) : undefined;
    if (!seen) return [];
    const childNodes = (corner: Point, room: Rect): AccessibleNode[] =>
      withLabels(
        [...peer.children].flatMap((child) =>
          child.enclosing ? this.#widgetNodes(child, corner, room) : [],
        ),
      );
    const described = peer.accessible();
    if (!described) return childNodes(area, seen);
    if (peer.hasFocus) this.#focused = peer.path;
    const node = this.#node(peer, described, peer.path, area, { x: 0, y: 0 });
    if (HOLDS_NO_WIDGETS.includes(described.role) || described.selection)
      return [node, ...childNodes(area, seen)];
    const inside = childNodes({ x: 0, y: 0 }, movedBy(seen, { x: -area.x, y: -area.y }));
    return [{ ...node, children: [...node.children, ...inside] }];
  }

  /** @param corner Where the node lies in its widget, in which the areas of all parts are given. */
  #node(peer: Peer, described: Accessible, id: string, area: Rect, corner: Point): AccessibleNode {
    const {
      parts = [],
      isCurrent,
      activate: _activate,
      setValue: _setValue,
      key: _key,
      ...state
    } = described;
    this.#targets.set(id, { peer, described });
    if (isCurrent && peer.hasFocus) this.#focused = id;
    const children = parts.map((part, index) => {
      const inWidget = part.area ?? peer.bounds;
      return this.#node(
        peer,
        part,
        `${id} ${part.key ?? index}`,
        movedBy(inWidget, { x: -corner.x, y: -corner.y }),
        inWidget,
      );
    });
    return { ...state, id, area, children };
  }

  /** A screen reader can do no more than a user could: not while a grab or `Busy` shuts the widget out. */
  perform(id: string, action: AccessibleAction, value: string): void {
    const { peer, described } = this.#targets.get(id) ?? {};
    if (!peer?.isViewable || !described || described.disabled || peer.tags?.[0] === 'Busy') return;
    if (peer.app.screen.pointer.isShutOut(peer)) return;
    peer.app.guard(peer, () => {
      if (action === 'focus') return peer.app.screen.focus.set(peer, false);
      return action === 'activate' ? described.activate?.() : described.setValue?.(value);
    });
  }
}

/** The nearest text to the left in the same row, or else the one that comes before it. */
function labelOf(nodes: readonly AccessibleNode[], at: number): AccessibleNode | undefined {
  const { x, y, height } = nodes[at].area;
  const inRow = nodes.filter(({ area }) => area.x < x && area.y < y + height && y < area.y + area.height);
  const nearest = inRow.sort((a, b) => b.area.x - a.area.x)[0] as AccessibleNode | undefined;
  return [nearest, nodes[at - 1]].find((node) => node?.role === 'text');
}

function withLabels(nodes: AccessibleNode[]): AccessibleNode[] {
  return nodes.map((node, at) =>
    !node.name && NAMED_BY_LABEL.includes(node.role) ? { ...node, name: labelOf(nodes, at)?.name } : node,
  );
}
