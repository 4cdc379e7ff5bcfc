// What an FBox asks of its widgets, however they are laid out.
import type { Widget } from '../../../core/widget.js';
import type { FolderEntry } from '../../../host/folders.js';
import type { Ref } from '../../../values/ref.js';
import type { Button } from '../../../widgets/buttons/button.js';
import type { Entry } from '../../../widgets/entry/entry.js';
import type { BrowseEntry } from '../../entries/browse-entry.js';

/** What the widgets tell the dialog. */
export interface FileBoxActions {
  selected(): void;
  opened(): void;
  goTo(path: string): void;
  showHidden(isOn: boolean): void;
}

export interface FileList {
  readonly widget: Widget;
  /** @param isOrdered Whether the program has chosen the order. */
  show(folder: string, entries: readonly FolderEntry[], isOrdered: boolean): void;
  selection(): FolderEntry[];
}

export interface Arrangement {
  readonly type: 'open' | 'save' | 'dir';
  readonly message: string;
  readonly nameLabel: string;
  readonly takesSeveral: boolean;
}

export interface FileBoxParts {
  readonly folder: Entry;
  readonly up: Button;
  readonly list: FileList;
  readonly name: Entry;
  readonly kinds: BrowseEntry;
  readonly accept: Button;
  readonly cancel: Button;
  /** What `kinds` shows. */
  readonly typeLabel: Ref<string>;
  /** Adapts the rest to the kind of dialog. */
  arrange(this: void, wanted: Arrangement): void;
}
