// The dialog of `chooseColor`.
import type { Wait } from '../../core/loop/wait.js';
import type { Widget } from '../../core/widget.js';
import { type GivenOptions, takeOption } from '../../values/arguments.js';
import { type Channels, Color, toColor } from '../../values/color.js';
import { Ref } from '../../values/ref.js';
import { isEmpty, textOf } from '../../values/scalar.js';
import { DialogBox } from './dialog-box.js';
import { complain } from './message-box.js';
import { showOnce } from './modal.js';

const CHANNEL_NAMES = ['Red', 'Green', 'Blue'];
const PALETTE =
  'black gray50 gray85 white brown red orange yellow green4 green cyan blue navy purple magenta pink';

const hexOf = (channels: Channels): string => new Color(channels).name;

function colorIn(name: string): Color | undefined {
  try {
    return toColor(name.trim());
  } catch {
    return undefined;
  }
}

/** A sample, three sliders, a palette and a field, which all show the colour that `name` holds. */
function addControls(box: DialogBox, name: Ref<string>): void {
  const row = box.Frame().pack({ side: 'bottom', fill: 'x', padx: 8, pady: 6 });
  row.Label({ text: 'Colour:' }).pack({ side: 'left' });
  const field = box.Advertise('name', row.Entry({ textvariable: name }).pack({ expand: true, fill: 'x' }));
  const palette = box.Frame().pack({ side: 'bottom', padx: 8 });
  for (const background of PALETTE.split(' ')) {
    const swatch = palette.Frame({ background, width: 22, height: 22, relief: 'sunken', borderwidth: 2 });
    swatch.pack({ side: 'left', padx: 1 }).bind('<Button-1>', () => void (name.value = background));
  }
  const sample = box.Advertise('sample', box.Frame({ width: 90, relief: 'sunken', borderwidth: 2 }));
  sample.pack({ side: 'right', fill: 'y', padx: 8, pady: 8 });
  const levels = CHANNEL_NAMES.map((label) => {
    const level = new Ref(0);
    const slider = box.Scale({ label, variable: level, orient: 'horizontal', to: 255, length: 270 });
    box.Advertise(label.toLowerCase(), slider.pack({ fill: 'x', padx: 8 }));
    return level;
  });
  let isFollowing = false;
  const followName = (): void => {
    const color = colorIn(name.value);
    if (!color) return;
    isFollowing = true;
    levels.forEach((level, at) => (level.value = color.channels[at]));
    isFollowing = false;
    sample.configure({ background: hexOf(color.channels) });
  };
  followName();
  name.on('change', followName);
  const followSliders = (value: number, previous: number): void => {
    if (isFollowing || value === previous) return;
    const [red, green, blue] = levels.map((level) => Number(level.value));
    name.value = hexOf([red, green, blue]);
  };
  for (const level of levels) level.on('change', followSliders);
  box.configure({ focus: field, showcommand: () => field.tabFocus() });
}

export function openColorBox(parent: Widget, given: GivenOptions): Wait<string | undefined> {
  const options = { title: 'Choose Color', ...given };
  const initial = takeOption(options, 'initialcolor');
  const name = new Ref(toColor(isEmpty(initial) ? 'white' : textOf(initial)).name);
  const box = new DialogBox(parent, { ...options, buttons: ['OK', 'Cancel'] });
  addControls(box, name);
  const cancel = (): void => void (box.selected_button = undefined);
  const accept = (): void => {
    const color = colorIn(name.value);
    if (color) box.selected_button = hexOf(color.channels);
    else complain(box, `"${name.value}" is not a colour. Give a name, or # and six hex digits.`);
  };
  box.Subwidget('B_OK')?.configure({ command: accept });
  box.Subwidget('B_Cancel')?.configure({ command: cancel });
  box.bind('<Escape>', cancel);
  return showOnce(box);
}
