// What a screen reader is told of a menu.
import type { Accessible } from '../../core/windows/accessible-widget.js';
import { intersection, type Rect } from '../../values/rect.js';
import type { Entry } from './menu-entry.js';
import type { MenuPeer } from './menu-peer.js';

const ROLES = {
  checkbutton: 'menuitemcheckbox',
  radiobutton: 'menuitemradio',
  separator: 'separator',
} as const;

function describeEntry(peer: MenuPeer, entry: Entry, area: Rect): Accessible {
  const { type, values } = entry;
  const isCascade = type === 'cascade';
  return {
    role: type in ROLES ? ROLES[type as keyof typeof ROLES] : 'menuitem',
    name: type === 'tearoff' ? 'Tear off' : (values.label ?? values.image?.name),
    key: entry.id,
    area,
    disabled: entry.isDisabled,
    checked: values.variable && entry.isSelected,
    hasPopup: isCascade ? 'menu' : undefined,
    expanded: isCascade ? peer.postedCascade?.entry === entry : undefined,
    isCurrent: entry === peer.active,
    activate: () => peer.menu.choose(peer.entries.all.indexOf(entry)),
  };
}

export function describeMenu(peer: MenuPeer): Accessible {
  const parts = peer.layout.boxes.flatMap((box, index) =>
    intersection(box, peer.bounds) ? describeEntry(peer, peer.entries.all[index], box) : [],
  );
  return { role: peer.type === 'menubar' ? 'menubar' : 'menu', name: peer.values.title, parts };
}
