/** The Test reasons page. */
@NullMarked
package org.ascertain.ui.reasons;

import org.jspecify.annotations.NullMarked;
