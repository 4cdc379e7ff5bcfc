import { needsNode } from './files.js';

/** A page cannot see them. */
export function systemFontFiles(): string[] {
  return [];
}

export const inspectFile = needsNode;
