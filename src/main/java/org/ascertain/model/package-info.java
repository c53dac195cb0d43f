/** The compartment model of Pedersen et al. (2024). Plain Java. */
@NullMarked
package org.ascertain.model;

import org.jspecify.annotations.NullMarked;
