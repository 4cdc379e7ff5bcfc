// The names of colours and cursors that Perl/Tk has only on Windows.
import { isWindows } from '../host/process.js';

/** After `System`, in the order of Windows' indexes, with its usual values. */
const SYSTEM_COLORS = `
Scrollbar:c8c8c8 Background:000000 ActiveCaption:99b4d1 InactiveCaption:bfcddb Menu:f0f0f0 Window:ffffff
WindowFrame:646464 MenuText:000000 WindowText:000000 CaptionText:000000 ActiveBorder:b4b4b4
InactiveBorder:f4f7fc AppWorkspace:ababab Highlight:0078d7 HighlightText:ffffff ButtonFace:f0f0f0
ButtonShadow:a0a0a0 GrayText,DisabledText:6d6d6d ButtonText:000000 InactiveCaptionText:000000
ButtonHighlight:ffffff 3dDarkShadow:696969 3dLight:e3e3e3 InfoText:000000 InfoBackground:ffffe1
`;

let chosenColors: readonly number[] = [];

/** @param colors The user's, each as `0x00BBGGRR`. */
export function useSystemColors(colors: readonly number[]): void {
  chosenColors = colors;
}

export function systemChannels(name: string): number[] | undefined {
  const wanted = isWindows && /^system(\w+)$/.exec(name.toLowerCase().replaceAll(' ', ''))?.[1];
  if (!wanted) return undefined;
  const entries = SYSTEM_COLORS.toLowerCase().trim().split(/\s+/);
  const index = entries.findIndex((entry) => entry.split(/[,:]/).slice(0, -1).includes(wanted));
  if (index < 0) return undefined;
  const [chosen, usual] = [chosenColors.at(index), parseInt(entries[index].slice(-6), 16)];
  return [0, 8, 16].map((shift) => (chosen === undefined ? usual >> (16 - shift) : chosen >> shift) & 0xff);
}

/** With the X11 cursor that shows as each. */
const CURSORS = new Map(
  Object.entries({
    no: 'circle',
    size: 'fleur',
    size_ne_sw: 'top_right_corner',
    size_ns: 'sb_v_double_arrow',
    size_nw_se: 'top_left_corner',
    size_we: 'sb_h_double_arrow',
    starting: 'watch',
    uparrow: 'center_ptr',
    wait: 'watch',
  }),
);

export function x11CursorName(name: string): string {
  return (isWindows && CURSORS.get(name)) || name;
}
