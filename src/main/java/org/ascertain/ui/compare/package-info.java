/** The Compare page. */
@NullMarked
package org.ascertain.ui.compare;

import org.jspecify.annotations.NullMarked;
