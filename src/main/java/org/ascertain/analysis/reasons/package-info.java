/** Reads and runs an analysis of reasons for testing. */
@NullMarked
package org.ascertain.analysis.reasons;

import org.jspecify.annotations.NullMarked;
