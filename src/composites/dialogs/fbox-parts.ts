// The widgets of an FBox, and their layout.
import type { Widget } from '../../core/widget.js';
import { Ref } from '../../values/ref.js';
import type { Button } from '../../widgets/buttons/button.js';
import type { Entry } from '../../widgets/entry/entry.js';
import type { Listbox } from '../../widgets/lists/listbox.js';
import type { BrowseEntry } from '../entries/browse-entry.js';
import type { Scrolled } from '../lists/scrolled.js';

export interface FileBoxParts {
  readonly folder: Entry;
  readonly up: Button;
  readonly list: Scrolled<Listbox>;
  readonly name: Entry;
  readonly kinds: BrowseEntry;
  readonly accept: Button;
  readonly cancel: Button;
  /** What `kinds` shows. */
  readonly typeLabel: Ref<string>;
  /** Adapts the rest to the kind of dialog. */
  arrange(this: void, wanted: { message: string; nameLabel: string; showsTypes: boolean }): void;
}

const CELL = { padx: 4, pady: 3, sticky: 'ew' } as const;
const LABEL = { anchor: 'w' } as const;
const BUTTON = { width: 6 } as const;

export function layOutFileBox(box: Widget): FileBoxParts {
  const body = box.Frame().pack({ expand: true, fill: 'both', padx: 4, pady: 4 });
  const [note, folderLabel, nameLabel, typesLabel] = ['', 'Folder:', '', 'Files of type:'].map((text) =>
    body.Label({ ...LABEL, text }),
  );
  const typeLabel = new Ref('');
  // They are made in the order in which Tab visits them.
  const parts = {
    folder: body.Entry({ width: 40 }),
    up: body.Button({ ...BUTTON, text: 'Up' }),
    list: body.Scrolled('Listbox', { scrollbars: 'e', height: 12, exportselection: false, takefocus: true }),
    name: body.Entry(),
    kinds: body.BrowseEntry({
      variable: typeLabel,
      state: 'readonly',
      autolimitheight: true,
      disabledforeground: 'black',
    }),
    accept: body.Button(BUTTON),
    cancel: body.Button({ ...BUTTON, text: 'Cancel' }),
  };
  for (const [name, part] of Object.entries(parts)) box.Advertise(name, part);
  const rows = [
    [folderLabel, parts.folder, parts.up],
    [],
    [nameLabel, parts.name, parts.accept],
    [typesLabel, parts.kinds, parts.cancel],
  ];
  rows.forEach((cells, row) => cells.forEach((cell, column) => cell.grid({ ...CELL, row: row + 1, column })));
  parts.list.grid({ ...CELL, row: 2, column: 0, columnspan: 3, sticky: 'nsew' });
  body.gridColumnconfigure(1, { weight: 1 });
  body.gridRowconfigure(2, { weight: 1 });
  return {
    ...parts,
    typeLabel,
    arrange(wanted) {
      note.configure({ text: wanted.message });
      nameLabel.configure({ text: wanted.nameLabel });
      if (wanted.message) note.grid({ ...CELL, row: 0, column: 0, columnspan: 3 });
      else note.gridForget();
      [typesLabel, parts.kinds].forEach((cell, column) =>
        wanted.showsTypes ? cell.grid({ ...CELL, row: 4, column }) : cell.gridForget(),
      );
    },
  };
}
