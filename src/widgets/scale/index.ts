export { Dial, type DialLabels, type DialOptions, type DialPart } from './dial.js';
export { Scale, type ScaleOptions, type ScalePart } from './scale.js';
