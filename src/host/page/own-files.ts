export function packageFile(path: string): URL {
  throw new Error(`a web page cannot reach the library's file ${path}`);
}

export function workerEntry(name: string): URL {
  throw new Error(`a web page cannot start the ${name} thread`);
}

export function loadTool(name: string): never {
  throw new Error(`a web page cannot load ${name}`);
}

export const libraryAddress: string | undefined = undefined;
