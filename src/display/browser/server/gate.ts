// Who may talk to the server, and what they get over plain HTTP.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { packageFile } from '../../../host/own-files.js';
import { messageOf } from '../../../values/error.js';
import type { Uploads } from './uploads.js';

export const LOOPBACK = '127.0.0.1';

const VIEWER = packageFile('dist/display/browser/viewer/');

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>perltk-ts</title>
<link rel="icon" href="data:,">
<script type="module" src="tab.js"></script>
<body></body>
</html>
`;

export class Gate {
  readonly #token = randomBytes(24).toString('base64url');
  readonly #scripts = readdirSync(VIEWER).filter((name) => name.endsWith('.js'));

  constructor(
    private readonly port: number,
    private readonly uploads: Uploads,
  ) {}

  get address(): string {
    return `http://${LOOPBACK}:${this.port}/${this.#token}/`;
  }

  /**
   * What follows the token in the path, if the request may come in. Checking the host stops a site whose
   * name has been pointed at this machine; checking the origin stops another site's scripts.
   */
  admit({ headers: { host, origin }, url = '' }: IncomingMessage, needsOrigin: boolean): string | undefined {
    const isOurHost = host === `${LOOPBACK}:${this.port}` || host === `localhost:${this.port}`;
    const isOurOrigin = origin === undefined ? !needsOrigin : origin === `http://${host}`;
    const expected = Buffer.from(`/${this.#token}/`);
    const given = Buffer.from(url).subarray(0, expected.length);
    const hasToken = given.length === expected.length && timingSafeEqual(given, expected);
    return isOurHost && isOurOrigin && hasToken ? url.slice(expected.length).replace(/\?.*/s, '') : undefined;
  }

  respond(request: IncomingMessage, response: ServerResponse): void {
    const isUpload = request.method === 'PUT';
    const name = isUpload || request.method === 'GET' ? this.admit(request, isUpload) : undefined;
    const send = (status: number, type: string, body: string | Buffer): void => {
      response.writeHead(status, {
        'Content-Type': `${type}; charset=utf-8`,
        'Content-Security-Policy': `default-src 'none'; script-src 'self'; img-src data:; connect-src 'self'; frame-ancestors 'none'`,
        'Cache-Control': 'no-store',
        'Referrer-Policy': 'no-referrer',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(body);
    };
    if (name === undefined) send(403, 'text/plain', 'Open the address that the program printed.\n');
    else if (isUpload) {
      this.uploads.receive(name, request).then(
        (key) => send(200, 'text/plain', key),
        (error) => send(400, 'text/plain', messageOf(error)),
      );
    } else if (name === '') send(200, 'text/html', PAGE);
    else if (this.#scripts.includes(name)) send(200, 'text/javascript', readFileSync(new URL(name, VIEWER)));
    else send(404, 'text/plain', 'There is no such file.\n');
  }
}
