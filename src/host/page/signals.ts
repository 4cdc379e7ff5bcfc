/** A page gets no signals. */
export function hearSignals(): void {}
