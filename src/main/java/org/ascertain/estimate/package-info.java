/** The shape that all estimation methods share. Each method has a sub-package. Plain Java. */
@NullMarked
package org.ascertain.estimate;

import org.jspecify.annotations.NullMarked;
