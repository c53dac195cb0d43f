/** Adding files, and checking how they were read. */
@NullMarked
package org.ascertain.ui.files;

import org.jspecify.annotations.NullMarked;
