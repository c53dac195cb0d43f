/** The Prevalence survey page. */
@NullMarked
package org.ascertain.ui.survey;

import org.jspecify.annotations.NullMarked;
