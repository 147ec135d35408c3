package org.hotlap.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One column of a {@link Table}. */
public final class Column {
    private final Table table;
    private final int index;
    private final ColumnHeading heading;

    Column(Table table, int index, ColumnHeading heading) {
        this.table = table;
        this.index = index;
        this.heading = heading;
    }

    /** The heading as it was written. */
    public String name() {
        return heading.text();
    }

    /** Whether the heading is this name, in any spelling and with any unit. */
    public boolean is(String name) {
        return heading.key().equals(ColumnHeading.key(name));
    }

    /** Whether the heading states a unit. */
    public boolean hasUnit() {
        return !heading.unit().isEmpty();
    }

    /** Whether the heading states a unit of this quantity. */
    public boolean measures(Quantity quantity) {
        return quantity.factor(heading.unit()).isPresent();
    }

    /** The cells as they were written, for a column of names. */
    public List<String> texts() {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, index))
                .toList();
    }

    /** The numbers as they were written. A cell without one is refused. */
    public double[] numbers() {
        return table.numbers(index, heading, false);
    }

    /** The same, with NaN where a cell is empty or says that it has no value. */
    public double[] numbersWithGaps() {
        return table.numbers(index, heading, true);
    }

    /** The values in SI units, which is what they are taken to be in if the heading states none. */
    public double[] values(Quantity quantity) {
        return scaled(numbers(), quantity);
    }

    /** The same, with NaN where a cell is empty or says that it has no value. */
    public double[] valuesWithGaps(Quantity quantity) {
        return scaled(numbersWithGaps(), quantity);
    }

    private double[] scaled(double[] numbers, Quantity quantity) {
        double factor = !hasUnit()
                ? 1
                : quantity.factor(heading.unit())
                        .orElseThrow(() -> table.error("the unit of the column \"" + name()
                                + "\" is not known. Use one of " + quantity.units() + "."));
        Arrays.setAll(numbers, i -> numbers[i] * factor);
        return numbers;
    }
}
