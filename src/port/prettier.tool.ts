// The parts of Prettier that lay out TypeScript.
import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';

export * as prettier from 'prettier/standalone';

export const plugins: object[] = [babel, estree];
