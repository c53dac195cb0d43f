package org.ascertain.analysis;

/** What a file is used for. */
public enum Role {
    CASES_AND_TESTS("Cases and tests"),
    CASES("Cases"),
    TESTS("Tests"),
    SEROLOGY("Serology"),
    VARIANT_SHARE("Variant share"),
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

    public boolean givesTests() {
        return this == TESTS || this == CASES_AND_TESTS;
    }
}
