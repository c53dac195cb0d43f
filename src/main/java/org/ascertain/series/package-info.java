/** Daily series, date ranges, smoothing and notes on data. Plain Java. */
@NullMarked
package org.ascertain.series;

import org.jspecify.annotations.NullMarked;
