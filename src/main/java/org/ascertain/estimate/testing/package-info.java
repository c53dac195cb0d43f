/** The correction for testing intensity of Pedersen et al. (2024). */
@NullMarked
package org.ascertain.estimate.testing;

import org.jspecify.annotations.NullMarked;
