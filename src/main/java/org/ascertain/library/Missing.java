package org.ascertain.library;

import org.ascertain.series.InputException;

/** Something that is not in the library, or that belongs to someone else. The two are not told apart. */
public final class Missing extends InputException {
    private static final long serialVersionUID = 1L;

    Missing(String message) {
        super(message);
    }
}
