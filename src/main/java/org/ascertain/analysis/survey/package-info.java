/** Reads and runs an analysis of a prevalence survey. */
@NullMarked
package org.ascertain.analysis.survey;

import org.jspecify.annotations.NullMarked;
