import type { Widget } from '../../core/widget.js';
import { followLook } from '../../widgets/shared/parts.js';

const GAP = 2;

/** Packs a dialog's button, or the ring around it, after the others in its row. */
export function packInRow<Made extends Widget>(part: Made, padx: number, pady: number): Made {
  const isFirst = !part.parent()?.packSlaves().length;
  part.pack({ side: 'left' });
  followLook(part, ({ spreadsButtons }) => {
    if (part.manager() !== 'pack') return;
    if (spreadsButtons) part.pack({ expand: true, anchor: 'center', padx, pady });
    else part.pack({ expand: isFirst, anchor: 'e', padx: GAP, pady: GAP });
  });
  return part;
}
