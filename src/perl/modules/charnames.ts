// The names of characters, which JavaScript does not know. These need Perl.
import { callInPerl } from '../bridge/foreign-modules.js';
import { declare } from '../declarations.js';
import type { Scalar } from '../language/scalars.js';

/**
 * `charnames::string_vianame`: the character that has a name, such as `GREEK SMALL LETTER ALPHA`. It needs
 * Perl.
 *
 * @category Text
 */
export function stringVianame(name?: Scalar): Scalar {
  return callInPerl('charnames::string_vianame', name);
}
declare('charnames::string_vianame', stringVianame, { isPure: true });

/**
 * `charnames::viacode`: the name of the character that has a code. It needs Perl.
 *
 * @category Text
 */
export function viacode(code?: Scalar): Scalar {
  return callInPerl('charnames::viacode', code);
}
declare('charnames::viacode', viacode, { isPure: true });
