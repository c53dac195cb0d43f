/** The Library page. */
@NullMarked
package org.ascertain.ui.library;

import org.jspecify.annotations.NullMarked;
