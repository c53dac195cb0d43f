/** Who may see what: local and team mode, sign-in, personal tokens, security headers and rate limits. */
@NullMarked
package org.ascertain.access;

import org.jspecify.annotations.NullMarked;
