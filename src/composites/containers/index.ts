export { Adjuster, type AdjusterOptions } from './adjuster.js';
export { LabFrame, type LabFrameOptions } from './lab-frame.js';
