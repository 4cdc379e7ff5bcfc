/**
 * Drives a program as a user would, with or without a display. Import it from `perltk-ts/testing`.
 *
 * @module perltk-ts/testing
 * @category API
 */
export { Robot, robot } from './robot.js';
