/** Fits the methods to antibody surveys, with intervals. */
@NullMarked
package org.ascertain.estimate.calibration;

import org.jspecify.annotations.NullMarked;
