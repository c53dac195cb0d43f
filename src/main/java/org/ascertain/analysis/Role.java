package org.ascertain.analysis;

/** What a file is used for. */
public enum Role {
    CASES_AND_TESTS("Cases and tests"),
    CASES("Cases"),
    TESTS("Tests"),
    SEROLOGY("Serology"),
    VARIANT_SHARE("Variant share"),
    DEATHS("Deaths"),
    OTHER_PLACE("Another place, to compare"),
    UNUSED("Not used");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean givesCases() {
        return this == CASES || this == CASES_AND_TESTS;
    }

    /** Whether the file is read for the analysis's own place. */
    public boolean isRead() {
        return this != UNUSED && this != OTHER_PLACE;
    }

    public boolean givesTests() {
        return this == TESTS || this == CASES_AND_TESTS;
    }
}
