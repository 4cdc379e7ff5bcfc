// A piece is a short stretch of text whose characters all have the same tags.

export interface Piece<Tag> {
  readonly text: string;
  readonly tags: readonly Tag[];
  readonly length: number;
  /** How many newlines it holds. */
  readonly breaks: number;
}

/** Bounds the work of an edit, however long its line is. */
const LONGEST_PIECE = 1024;

export function countBreaks(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function makePiece<Tag>(text: string, tags: readonly Tag[], breaks = countBreaks(text)): Piece<Tag> {
  return { text, tags, length: text.length, breaks };
}

/** Whether `at` lies between the two UTF-16 units of one code point. */
export function splitsPair(text: string, at: number): boolean {
  return at > 0 && (text.codePointAt(at - 1) ?? 0) > 0xffff;
}

const pairsInPiece = new WeakMap<object, number>();

/** How many surrogate pairs a part of a piece holds. */
export function countPairs(piece: Piece<unknown>, start: number, end: number): number {
  const isWhole = end - start === piece.length;
  let count = isWhole ? pairsInPiece.get(piece) : undefined;
  if (count !== undefined) return count;
  count = 0;
  for (let at = start + 1; at < end; at++) count += Number(splitsPair(piece.text, at));
  if (isWhole) pairsInPiece.set(piece, count);
  return count;
}

/** Cuts between lines or words where it can, so that a word is measured and drawn whole. */
export function piecesOf<Tag>(text: string, tags: readonly Tag[]): Piece<Tag>[] {
  if (text.length <= LONGEST_PIECE) return [makePiece(text, tags)];
  const pieces: Piece<Tag>[] = [];
  let start = 0;
  while (text.length - start > LONGEST_PIECE) {
    const most = text.slice(start, start + LONGEST_PIECE - Number(splitsPair(text, start + LONGEST_PIECE)));
    const length = most.lastIndexOf('\n') + 1 || most.lastIndexOf(' ') + 1 || most.length;
    pieces.push(makePiece(most.slice(0, length), tags));
    start += length;
  }
  pieces.push(makePiece(text.slice(start), tags));
  return pieces;
}

/** Either half may be empty. */
export function cut<Tag>({ text, tags, breaks }: Piece<Tag>, at: number): [Piece<Tag>, Piece<Tag>] {
  const breaksAfter = countBreaks(text, at);
  return [
    makePiece(text.slice(0, at), tags, breaks - breaksAfter),
    makePiece(text.slice(at), tags, breaksAfter),
  ];
}

function haveSameTags<Tag>({ tags: a }: Piece<Tag>, { tags: b }: Piece<Tag>): boolean {
  if (a.length !== b.length) return false;
  for (const tag of a) if (!b.includes(tag)) return false;
  return true;
}

function canJoin<Tag>(a: Piece<Tag>, b: Piece<Tag>): boolean {
  return a.length + b.length <= LONGEST_PIECE && haveSameTags(a, b);
}

/** Adds `piece` to a list, joined to the last one if they are alike and short. */
export function append<Tag>(pieces: Piece<Tag>[], piece: Piece<Tag>): void {
  if (!piece.length) return;
  const last = pieces.at(-1);
  if (last && canJoin(last, piece))
    pieces[pieces.length - 1] = makePiece(last.text + piece.text, last.tags, last.breaks + piece.breaks);
  else pieces.push(piece);
}
