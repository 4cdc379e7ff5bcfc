// The file dialog of the modern themes: places, details, hidden files and new folders.
import { Exists, type Widget } from '../../../core/widget.js';
import { makeFolder, usualPlaces } from '../../../host/folders.js';
import { LookIcon } from '../../../images/look-icon.js';
import { Ref } from '../../../values/ref.js';
import type { HList } from '../../../widgets/lists/hlist/hlist.js';
import { asPart } from '../../../widgets/shared/parts.js';
import { listedPath, reasonFor } from '../folder-contents.js';
import { complain } from '../message-box.js';
import { showOnce } from '../modal.js';
import { DetailsList } from './details-list.js';
import type { FileBoxActions, FileBoxParts } from './parts.js';

const CELL = { padx: 2, pady: 2 } as const;
const BUTTON = { width: -9 } as const;

function placesList(parent: Widget, actions: FileBoxActions): { widget: HList; mark(folder: string): void } {
  const places = usualPlaces();
  const goTo = (path: string): void => actions.goTo(places[Number(path)].path);
  const widget = asPart(
    'places',
    parent.HList({ width: 18, selectmode: 'single', browsecmd: goTo, command: goTo }),
  );
  places.forEach(({ name, kind }, at) =>
    widget.add(at, { itemtype: 'imagetext', image: new LookIcon(widget, kind), text: name }),
  );
  const mark = (folder: string): void => {
    const at = places.findIndex(({ path }) => path === folder);
    widget.selectionClear();
    if (at >= 0) widget.selectionSet(at);
  };
  return { widget, mark };
}

function askForFolder(box: Widget, folder: string, actions: FileBoxActions): void {
  const dialog = box.DialogBox({
    title: 'New Folder',
    buttons: ['Create', 'Cancel'],
    cancel_button: 'Cancel',
  });
  const name = new Ref('');
  dialog.Label({ text: 'Name of the new folder:', anchor: 'w' }).pack({ fill: 'x' });
  const field = dialog.Advertise('name', dialog.Entry({ textvariable: name, width: 32 }).pack({ fill: 'x' }));
  dialog.configure({ focus: field });
  dialog.bind('<Escape>', () => void (dialog.selected_button = undefined));
  showOnce(dialog, (answer) => {
    if (answer !== 'Create' || !name.value.trim() || !Exists(box)) return;
    if (/[/\\]/.test(name.value)) return complain(box, 'The name of a folder cannot hold a slash.');
    const path = listedPath(folder, name.value);
    try {
      makeFolder(path);
    } catch (error) {
      return complain(box, `Cannot make the folder "${path}": ${reasonFor(error)}.`);
    }
    actions.goTo(path);
  });
}

export function layOutBrowser(box: Widget, actions: FileBoxActions): FileBoxParts {
  const body = box.Frame().pack({ expand: true, fill: 'both', padx: 10, pady: 10 });
  const note = body.Label({ anchor: 'w' });
  const [top, middle, naming, bottom] = [0, 1, 2, 3].map(() => body.Frame());
  // They are made in the order in which Tab visits them.
  const up = top.Button({ image: new LookIcon(box, 'up'), text: 'Up', width: 27, height: 23 });
  const folder = top.Entry();
  let shownFolder = '';
  const newfolder = top.Button({
    text: 'New Folder',
    command: () => askForFolder(box, shownFolder, actions),
  });
  const places = placesList(middle, actions);
  const details = new DetailsList(middle, actions);
  const nameLabel = naming.Label();
  const name = naming.Entry();
  const typeLabel = new Ref('');
  const kinds = naming.BrowseEntry({
    variable: typeLabel,
    state: 'readonly',
    autolimitheight: true,
    style: 'MSWin32',
  });
  const isShowing = new Ref(0).on('change', (value) => actions.showHidden(!!value));
  const hidden = bottom.Checkbutton({ text: 'Show hidden files', variable: isShowing });
  const accept = bottom.Button({ ...BUTTON, default: 'active' });
  const cancel = bottom.Button({ ...BUTTON, text: 'Cancel' });
  const parts = { up, folder, name, kinds, accept, cancel };
  for (const [key, part] of Object.entries({
    ...parts,
    newfolder,
    hidden,
    places: places.widget,
    list: details.widget,
  }))
    box.Advertise(key, part);

  top.pack({ fill: 'x' });
  for (const row of [bottom, naming]) row.pack({ side: 'bottom', fill: 'x' });
  middle.pack({ expand: true, fill: 'both', pady: 4 });
  for (const part of [up, nameLabel, hidden]) part.pack({ ...CELL, side: 'left' });
  for (const part of [folder, name]) part.pack({ ...CELL, side: 'left', expand: true, fill: 'x' });
  for (const part of [cancel, accept]) part.pack({ ...CELL, side: 'right', pady: [8, 2] });
  places.widget.pack({ side: 'left', fill: 'y' });
  details.widget.pack({ ...CELL, side: 'left', expand: true, fill: 'both' });
  box.bind('<Control-h>', (widget: Widget) => widget.class() !== 'Entry' && hidden.toggle());
  return {
    ...parts,
    typeLabel,
    list: {
      widget: details.widget,
      selection: () => details.selection(),
      show(path, entries, isOrdered) {
        places.mark((shownFolder = path));
        details.show(path, entries, isOrdered);
      },
    },
    arrange({ type, message, nameLabel: text, takesSeveral }) {
      note.configure({ text: message });
      nameLabel.configure({ text });
      details.widget.configure({ selectmode: takesSeveral ? 'extended' : 'browse' });
      for (const part of [note, newfolder, kinds]) part.packForget();
      if (message) note.pack({ ...CELL, fill: 'x', before: top });
      if (type !== 'open') newfolder.pack({ ...CELL, side: 'right', before: folder });
      if (type !== 'dir') kinds.pack({ ...CELL, side: 'right', before: name });
    },
  };
}
