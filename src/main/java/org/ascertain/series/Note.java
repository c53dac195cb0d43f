package org.ascertain.series;

/** Something that the reader of a result should know: a guess, a repair or a limit. */
public record Note(Level level, String text) {
    /** Whether the note may change what the reader concludes. */
    public enum Level {
        INFO,
        WARNING
    }

    public static Note info(String text) {
        return new Note(Level.INFO, text);
    }

    public static Note warning(String text) {
        return new Note(Level.WARNING, text);
    }
    /** The same note, headed by what it is about. */
    public Note about(String subject) {
        return new Note(level, subject + ": " + text);
    }

    public boolean warns() {
        return level == Level.WARNING;
    }
}
