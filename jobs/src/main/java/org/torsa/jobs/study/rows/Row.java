package org.torsa.jobs.study.rows;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row, by column position. Mutable and free of boxing, so that millions of rows can pass through one
 * instance. Whole numbers and flags are held as doubles, and NaN stands for null.
 */
public final class Row implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] numbers;
    private final @Nullable String[] texts;

    /** A row of nulls. */
    public Row(int width) {
        numbers = new double[width];
        texts = new String[width];
        clearFrom(0);
    }

    public Row copy() {
        Row copy = new Row(numbers.length);
        System.arraycopy(numbers, 0, copy.numbers, 0, numbers.length);
        System.arraycopy(texts, 0, copy.texts, 0, texts.length);
        return copy;
    }

    public Row set(int column, double number) {
        numbers[column] = number;
        return this;
    }

    public Row set(int column, boolean flag) {
        return set(column, flag ? 1 : 0);
    }

    public Row set(int column, @Nullable String text) {
        texts[column] = text;
        return this;
    }

    /** Makes this column and all after it null. */
    void clearFrom(int column) {
        Arrays.fill(numbers, column, numbers.length, Double.NaN);
        Arrays.fill(texts, column, texts.length, null);
    }

    /** The cell of a column that is not text; NaN if null. */
    public double number(int column) {
        return numbers[column];
    }

    public @Nullable String text(int column) {
        return texts[column];
    }

    public boolean isNull(int column) {
        return texts[column] == null && Double.isNaN(numbers[column]);
    }
}
