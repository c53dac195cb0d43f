/** Ascertainment from a survey of who tests positive, after Colman et al. (2023). */
@NullMarked
package org.ascertain.estimate.prevalence;

import org.jspecify.annotations.NullMarked;
