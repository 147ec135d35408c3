package org.hotlap.itests.sensing;

/** The sizes of an error. */
final class Spread {
    private double squares;
    private double largest;
    private int count;

    void add(double error) {
        squares += error * error;
        largest = Math.max(largest, Math.abs(error));
        count++;
    }

    /** It is no number while there is no error, so a check on nothing fails. */
    double rms() {
        return Math.sqrt(squares / count);
    }

    double largest() {
        return largest;
    }

    int count() {
        return count;
    }
}
