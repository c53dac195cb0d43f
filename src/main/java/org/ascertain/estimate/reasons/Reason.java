package org.ascertain.estimate.reasons;

import java.util.Locale;

/** The risk levels to which answers are mapped. */
public enum Reason {
    SYMPTOMS,
    CONFIRMATORY,
    SUSPICION,
    SCREENING,
    UNANSWERED;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return name().charAt(0) + key().substring(1);
    }
}
