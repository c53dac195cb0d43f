package org.ascertain.chartjs;

/**
 * Writes a series as a JSON array, with seven digits, which is more than a screen shows. Finding the shortest form of
 * each number, as a JSON library does, would take a fifth of the server's time for a move of a slider.
 */
final class JsonNumbers {
    private static final double LEAST_OF_SEVEN_DIGITS = 1e6;
    private static final double SMALLEST = 1e-9;

    private JsonNumbers() {}

    /** A value that is not finite becomes null, a gap in the line. */
    static String of(double[] values) {
        StringBuilder json = new StringBuilder(9 * values.length + 2).append('[');
        for (int index = 0; index < values.length; index++) {
            append(index == 0 ? json : json.append(','), values[index]);
        }
        return json.append(']').toString();
    }

    private static void append(StringBuilder json, double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            json.append("null");
        } else if (size >= LEAST_OF_SEVEN_DIGITS || value == Math.rint(value)) {
            json.append(Math.round(value));
        } else if (size < SMALLEST) {
            json.append((float) value);
        } else {
            long unit = 10;
            while (size * unit < LEAST_OF_SEVEN_DIGITS) {
                unit *= 10;
            }
            long digits = Math.round(size * unit);
            for (; unit > 1 && digits % 10 == 0; unit /= 10) {
                digits /= 10;
            }
            json.append(value < 0 ? "-" : "").append(digits / unit);
            if (unit > 1) {
                // Adding the unit keeps the leading zeros, and its 1 then gives way to the point.
                int point = json.length();
                json.append(unit + digits % unit).setCharAt(point, '.');
            }
        }
    }
}
