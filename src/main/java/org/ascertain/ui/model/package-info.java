/** The Model page. */
@NullMarked
package org.ascertain.ui.model;

import org.jspecify.annotations.NullMarked;
