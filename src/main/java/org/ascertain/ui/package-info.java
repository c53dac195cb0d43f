/** The Vaadin pages, one sub-package each, and the frame around them. */
@NullMarked
package org.ascertain.ui;

import org.jspecify.annotations.NullMarked;
