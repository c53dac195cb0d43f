/** Tables to series: the time axis, the place, the column, split rows and periods. */
@NullMarked
package org.ascertain.ingest.read;

import org.jspecify.annotations.NullMarked;
