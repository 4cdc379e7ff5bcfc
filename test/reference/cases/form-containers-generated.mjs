import { attachments, springs } from '../generators/form-attachments.mjs';
import * as containers from '../generators/form-containers.mjs';
import { seeds } from '../generators/random.mjs';

export default {
  ...attachments(seeds(101, 12)),
  ...springs(seeds(101, 4)),
  ...containers.messages(seeds(101, 3)),
  ...containers.labelframes(seeds(101, 5)),
  ...containers.panedwindows(seeds(101, 6)),
  ...containers.notebooks(seeds(101, 5)),
  ...containers.progressBars(seeds(101, 6)),
  ...containers.panes(seeds(101, 5)),
  ...containers.tables(seeds(101, 5)),
};
