export function startCommand(): never {
  throw new Error('a web page cannot run commands');
}
