/** Whether Perl would take the result of a callback as true. Unlike JavaScript, it takes `'0'` as false. */
export function isTrue(result: unknown): boolean {
  return Boolean(result) && result !== '0';
}
