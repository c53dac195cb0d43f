/** The cross-check from deaths. */
@NullMarked
package org.ascertain.estimate.deaths;

import org.jspecify.annotations.NullMarked;
