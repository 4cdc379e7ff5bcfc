import { gestures } from '../generators/lists-input.mjs';
import { seeds } from '../generators/random.mjs';

export default gestures(seeds(10, 5));
