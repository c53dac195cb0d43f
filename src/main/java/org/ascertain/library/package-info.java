/** Stored data sets, analyses, work in progress and share links. Every query is for one owner. */
@NullMarked
package org.ascertain.library;

import org.jspecify.annotations.NullMarked;
