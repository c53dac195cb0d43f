/** What a reader sees of each kind of result, as plain data. Pages, share links and exports all show these. */
@NullMarked
package org.ascertain.report;

import org.jspecify.annotations.NullMarked;
