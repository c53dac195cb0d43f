package org.ascertain.series;

import static java.util.Objects.requireNonNull;

/** Input that cannot give a result. The message is written for the user and is always safe to show. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
