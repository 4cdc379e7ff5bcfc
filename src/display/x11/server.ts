import type { Input } from '../display.js';
import type { Connection } from './wire/connection.js';
import type { Properties } from './wire/properties.js';

/** What each part of the display works with. */
export interface Server {
  readonly connection: Connection;
  readonly properties: Properties;
  report(input: Input): void;
}
