// A page never blocks, so its streams need no help to fill.
export function canPull(): boolean {
  return false;
}

export function pull(): boolean {
  return false;
}
