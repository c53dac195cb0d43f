/** Ascertain estimates true infections from reported cases and tests. */
@NullMarked
package org.ascertain;

import org.jspecify.annotations.NullMarked;
