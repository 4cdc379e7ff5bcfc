// The file dialog of the classic theme: a list of names.
import type { Widget } from '../../../core/widget.js';
import type { FolderEntry } from '../../../host/folders.js';
import { Ref } from '../../../values/ref.js';
import { fillList } from '../../lists/fill-list.js';
import type { FileBoxActions, FileBoxParts } from './parts.js';

const CELL = { padx: 4, pady: 3, sticky: 'ew' } as const;
const LABEL = { anchor: 'w' } as const;
const BUTTON = { width: 6 } as const;

export function layOutPlainly(box: Widget, actions: FileBoxActions): FileBoxParts {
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
  const { list } = parts;
  let listed: readonly FolderEntry[] = [];
  list.bind('<<ListboxSelect>>', () => actions.selected());
  for (const sequence of ['<Double-ButtonRelease-1>', '<Return>'])
    list.bind(sequence, () => actions.opened());
  return {
    ...parts,
    typeLabel,
    list: {
      widget: list,
      selection: () => list.curselection().flatMap((row) => listed[row] ?? []),
      show(_folder, entries) {
        listed = entries;
        fillList(
          list,
          entries.map(({ name, isFolder }) => (isFolder ? `${name}/` : name)),
        );
        list.activate(0);
      },
    },
    arrange(wanted) {
      list.configure({ selectmode: wanted.takesSeveral ? 'extended' : 'browse' });
      note.configure({ text: wanted.message });
      nameLabel.configure({ text: wanted.nameLabel });
      if (wanted.message) note.grid({ ...CELL, row: 0, column: 0, columnspan: 3 });
      else note.gridForget();
      [typesLabel, parts.kinds].forEach((cell, column) =>
        wanted.type !== 'dir' ? cell.grid({ ...CELL, row: 4, column }) : cell.gridForget(),
      );
    },
  };
}
