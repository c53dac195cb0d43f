/** The HTTP routes. They parse fields and shape answers; the services do the rest. */
@NullMarked
package org.ascertain.api;

import org.jspecify.annotations.NullMarked;
