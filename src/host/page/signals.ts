/** A page gets no signals. */
export function hearSignals(): boolean {
  return false;
}
