export function packageFile(path: string): URL {
  throw new Error(`a web page cannot reach the library's file ${path}`);
}

export function workerEntry(name: string): URL {
  throw new Error(`a web page cannot start the ${name} thread`);
}

export const libraryAddress: string | undefined = undefined;
