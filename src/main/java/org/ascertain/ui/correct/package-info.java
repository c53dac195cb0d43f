/** The Correct page. */
@NullMarked
package org.ascertain.ui.correct;

import org.jspecify.annotations.NullMarked;
