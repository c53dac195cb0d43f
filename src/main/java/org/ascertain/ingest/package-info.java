/** Reads files in stages: bytes to tables ({@code table}), cells to values ({@code cell}), tables to series ({@code read}). */
@NullMarked
package org.ascertain.ingest;

import org.jspecify.annotations.NullMarked;
