package dev.roime.domain.internal.gaussian;

/** The entries of one row of a design matrix that are not 0, in rising order of index. It is filled again and again. */
public final class SparseRow {
    final int[] indices;
    final double[] values;
    int length;

    public SparseRow(int capacity) {
        indices = new int[capacity];
        values = new double[capacity];
    }

    public void clear() {
        length = 0;
    }

    public void append(int index, double value) {
        if (value != 0) {
            indices[length] = index;
            values[length++] = value;
        }
    }

    /** Drops the entries from this index on, and returns what they contribute under these coefficients. */
    public double dropFrom(int index, double[] coefficients) {
        double dropped = 0;
        while (length > 0 && indices[length - 1] >= index) {
            length--;
            dropped += values[length] * coefficients[indices[length]];
        }
        return dropped;
    }

    public double dot(double[] coefficients) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += values[i] * coefficients[indices[i]];
        }
        return sum;
    }
}
