/** Ascertainment from why people got tested, after Mielke and Christiansen (2023). */
@NullMarked
package org.ascertain.estimate.reasons;

import org.jspecify.annotations.NullMarked;
