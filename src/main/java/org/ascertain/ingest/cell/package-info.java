/** What a single cell or header says: numbers, dates, words and countries. */
@NullMarked
package org.ascertain.ingest.cell;

import org.jspecify.annotations.NullMarked;
