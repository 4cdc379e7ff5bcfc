// MIME::Base64.
import { declare, declareModule } from '../declarations.js';
import { STRING } from '../value-kinds.js';
import { die } from '../language/errors.js';
import { type Scalar, str } from '../language/scalars.js';
import { isBytes } from '../language/text-mode.js';

declareModule('MIME::Base64', { version: '3.16' });

const PURE = { gives: STRING, isPure: true };

function bytesOf(value: Scalar): Buffer {
  return isBytes(str(value)) ? Buffer.from(str(value), 'latin1') : die('Wide character in subroutine entry');
}

/**
 * `MIME::Base64::encode_base64`, in lines of 76 characters.
 *
 * @category Text
 */
export function encodeBase64(bytes: Scalar, lineEnd: Scalar = '\n'): string {
  return bytesOf(bytes)
    .toString('base64')
    .replace(/.{1,76}/g, (line) => line + str(lineEnd));
}
declare('MIME::Base64::encode_base64', encodeBase64, { ...PURE, takes: '$;$', isExported: true });
declare('MIME::Base64::encode', encodeBase64, { ...PURE, takes: '$;$' });

/**
 * `MIME::Base64::decode_base64`, which passes over other characters and stops at the first `=`.
 *
 * @category Text
 */
export function decodeBase64(text: Scalar): string {
  return Buffer.from(str(text).replace(/=.*|[^A-Za-z\d+/]/gs, ''), 'base64').toString('latin1');
}
declare('MIME::Base64::decode_base64', decodeBase64, { ...PURE, takes: '$', isExported: true });
declare('MIME::Base64::decode', decodeBase64, { ...PURE, takes: '$' });

/**
 * `MIME::Base64::encode_base64url`
 *
 * @category Text
 */
export function encodeBase64url(bytes?: Scalar): string {
  return bytesOf(bytes).toString('base64url');
}
declare('MIME::Base64::encode_base64url', encodeBase64url, PURE);

/**
 * `MIME::Base64::decode_base64url`
 *
 * @category Text
 */
export function decodeBase64url(text?: Scalar): string {
  return decodeBase64(str(text).replaceAll('-', '+').replaceAll('_', '/'));
}
declare('MIME::Base64::decode_base64url', decodeBase64url, PURE);
