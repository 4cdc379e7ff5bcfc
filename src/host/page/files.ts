// The files of this folder take the place of those above it in a bundle for a web page.
export function needsNode(): never {
  throw new Error('files need Node, and this program runs in a web page');
}

export const readBytes = needsNode;
export const writeBytes = needsNode;
