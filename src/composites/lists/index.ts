export type { Scrolled, ScrolledOptions, ScrolledParts, Wrapped } from './scrolled.js';
import './scrolled.js';
