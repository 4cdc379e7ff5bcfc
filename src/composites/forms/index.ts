export { Adjuster, type AdjusterOptions } from './adjuster.js';
export type { BalloonClientOptions, BalloonMessage, BalloonOptions } from './balloon-options.js';
export { Balloon } from './balloon.js';
export { LabFrame, type LabFrameOptions } from './lab-frame.js';
