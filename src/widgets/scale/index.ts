export { Scale, type ScaleOptions, type ScalePart } from './scale.js';
