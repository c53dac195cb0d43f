/** Bytes to tables: containers, encodings, separators and the header row. */
@NullMarked
package org.ascertain.ingest.table;

import org.jspecify.annotations.NullMarked;
