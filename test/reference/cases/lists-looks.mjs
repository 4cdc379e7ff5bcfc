import { looks } from '../generators/lists-looks.mjs';
import { seeds } from '../generators/random.mjs';

export default looks(seeds(1, 8));
