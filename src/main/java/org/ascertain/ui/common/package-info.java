/** Small components and state that several pages use. */
@NullMarked
package org.ascertain.ui.common;

import org.jspecify.annotations.NullMarked;
