package org.ascertain.access;

/** Settings with which the app refuses to start. The message says what to change. */
public final class UnsafeSettings extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnsafeSettings(String message) {
        super(message);
    }
}
