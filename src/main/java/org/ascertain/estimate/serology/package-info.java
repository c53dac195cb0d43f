/** Antibody surveys, and how an estimate compares with them. */
@NullMarked
package org.ascertain.estimate.serology;

import org.jspecify.annotations.NullMarked;
