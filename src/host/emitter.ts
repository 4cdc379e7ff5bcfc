import { createRequire } from 'node:module';
import type { EventEmitter as Emitter } from 'eventemitter3';

// To import a CommonJS package, Node first starts a lexer to find its exports. `require` needs none.
export const EventEmitter = createRequire(import.meta.url)('eventemitter3') as typeof Emitter;
