import { needsNode } from './files.js';

export const hasFiles = false;
export const resolvePath = needsNode;
export const splitPath = needsNode;
export const listFolder = needsNode;
export const passesTest = needsNode;
export const factsAbout = needsNode;
export const makeFolder = needsNode;
export const usualPlaces = needsNode;
