package org.ascertain.ingest.table;

/**
 * Finds the cells of a line that needs no parsing or cleaning, without making a string of each. Nearly all lines of a large
 * file are such: printable ASCII without quotation marks, with as many cells as the header and no space around any.
 */
final class PlainLine {
    private final char separator;
    private final int[] ends;
    private String text = "";

    PlainLine(char separator, int width) {
        this.separator = separator;
        ends = new int[width];
    }

    /** Takes the next line, and says whether it is plain. If not, the cells must not be asked for. */
    boolean take(String line) {
        text = line;
        int last = ends.length - 1;
        int column = 0;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == separator) {
                if (column == last) {
                    return false;
                }
                ends[column++] = at;
            } else if ((c <= '"' || c > '~') && !(c == ' ' && isInsideCell(at))) {
                return false;
            }
        }
        ends[last] = line.length();
        return column == last && line.length() > last;
    }

    void appendCell(int column, StringBuilder target) {
        int start = column == 0 ? 0 : ends[column - 1] + 1;
        if (start < ends[column]) {
            target.append(text, start, ends[column]);
        }
    }

    int length() {
        return text.length();
    }

    private boolean isInsideCell(int at) {
        return at > 0 && at + 1 < text.length() && text.charAt(at - 1) != separator && text.charAt(at + 1) != separator;
    }
}
