/** The services that the pages and the API both call, and the values that they take and give. */
@NullMarked
package org.ascertain.analysis;

import org.jspecify.annotations.NullMarked;
