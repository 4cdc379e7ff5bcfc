import { needsNode } from './files.js';

export const checkHasFiles = needsNode;
export const resolvePath = needsNode;
export const splitPath = needsNode;
export const listFolder = needsNode;
export const passesTest = needsNode;
