/** Opaque pixels, `stride` of them a row. Alpha is the top byte, and the order of the others does not matter. */
export interface Rows {
  readonly pixels: Int32Array;
  readonly stride: number;
}
