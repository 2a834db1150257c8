package dev.roime.domain.sales;

import dev.roime.domain.InvalidValueException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts and sums by key, in order of key. A shop has millions of entries, so they are kept in parallel arrays, and a
 * column of sums takes no room until it is used.
 */
final class SumTable {
    /** In a packed entry, the key, the count and the position come before the sums. */
    private static final int PACKED_HEAD = 3;

    private static final int NEAR = 8;
    private static final double[] UNUSED = {};

    private long[] keys = new long[0];
    private int[] counts = new int[0];
    private int[] positions = new int[0];
    private final double[][] sums;
    private int size;
    private int latest;

    SumTable(int columns) {
        sums = new double[columns][];
        Arrays.fill(sums, UNUSED);
    }

    int size() {
        return size;
    }

    long key(int entry) {
        return keys[entry];
    }

    int count(int entry) {
        return counts[entry];
    }

    /** The lowest of the positions that were counted. */
    int position(int entry) {
        return positions[entry];
    }

    double sum(int entry, int column) {
        return sums[column].length == 0 ? 0 : sums[column][entry];
    }

    /** Counts rows under a key of up to 53 bits, and returns its entry, which is valid until the next call. */
    int count(long key, int rows, int position) {
        int entry = find(key);
        if (entry < 0) {
            entry = -entry - 1;
            insert(entry, key);
        }
        positions[entry] = counts[entry] == 0 ? position : Math.min(position, positions[entry]);
        counts[entry] += rows;
        latest = entry;
        return entry;
    }

    void add(int entry, int column, double value) {
        if (value != 0) {
            if (sums[column].length == 0) {
                sums[column] = new double[keys.length];
            }
            sums[column][entry] += value;
        }
    }

    /** Adds the other table's entries with keys from {@code lowest} up to but not including {@code limit}. */
    void addAll(SumTable other, long lowest, long limit) {
        int found = Arrays.binarySearch(other.keys, 0, other.size, lowest);
        for (int from = found < 0 ? -found - 1 : found; from < other.size && other.keys[from] < limit; from++) {
            int entry = count(other.keys[from], other.counts[from], other.positions[from]);
            for (int column = 0; column < sums.length; column++) {
                add(entry, column, other.sum(from, column));
            }
        }
    }

    /** About the memory that the table takes. */
    long bytes() {
        long used = Arrays.stream(sums).filter(column -> column.length > 0).count();
        return keys.length * (Long.BYTES + 2L * Integer.BYTES + used * Double.BYTES);
    }

    /** The number of columns in use, which those are, and then each entry. */
    double[] pack() {
        int[] used = IntStream.range(0, sums.length)
                .filter(column -> sums[column].length > 0)
                .toArray();
        double[] packed = new double[1 + used.length + size * (PACKED_HEAD + used.length)];
        int next = 0;
        packed[next++] = used.length;
        for (int column : used) {
            packed[next++] = column;
        }
        for (int entry = 0; entry < size; entry++) {
            packed[next++] = (double) keys[entry];
            packed[next++] = counts[entry];
            packed[next++] = positions[entry];
            for (int column : used) {
                packed[next++] = sums[column][entry];
            }
        }
        return packed;
    }

    /** Adds what {@link #pack} gave. */
    void addPacked(double[] packed) {
        int used = packed.length == 0 ? -1 : (int) packed[0];
        boolean sound = used >= 0
                && used < packed.length
                && (packed.length - 1 - used) % (PACKED_HEAD + used) == 0
                && Arrays.stream(packed, 1, 1 + used).allMatch(column -> column >= 0 && column < sums.length)
                && Arrays.stream(packed).allMatch(Double::isFinite);
        if (!sound) {
            throw new InvalidValueException("sums", "are not as Roime packed them.");
        }
        for (int at = 1 + used; at < packed.length; at += PACKED_HEAD + used) {
            int entry = count((long) packed[at], Math.max(1, (int) packed[at + 1]), (int) packed[at + 2]);
            for (int i = 0; i < used; i++) {
                add(entry, (int) packed[1 + i], packed[at + PACKED_HEAD + i]);
            }
        }
    }

    /** As a binary search. Lines mostly come in order of time, so it looks near the latest entry first, which is in the cache. */
    private int find(long key) {
        int low = Math.max(0, latest - NEAR);
        int high = Math.min(size, latest + NEAR);
        boolean near = (low == 0 || keys[low] <= key) && (high == size || key < keys[high]);
        return near ? Arrays.binarySearch(keys, low, high, key) : Arrays.binarySearch(keys, 0, size, key);
    }

    private void insert(int entry, long key) {
        if (size == keys.length) {
            grow();
        }
        int after = size++ - entry;
        System.arraycopy(keys, entry, keys, entry + 1, after);
        System.arraycopy(counts, entry, counts, entry + 1, after);
        System.arraycopy(positions, entry, positions, entry + 1, after);
        keys[entry] = key;
        counts[entry] = 0;
        for (double[] column : sums) {
            if (column.length > 0) {
                System.arraycopy(column, entry, column, entry + 1, after);
                column[entry] = 0;
            }
        }
    }

    /** By an eighth only, since all items' tables grow at once and their spare room adds up. */
    private void grow() {
        int capacity = size + size / 8 + 4;
        keys = Arrays.copyOf(keys, capacity);
        counts = Arrays.copyOf(counts, capacity);
        positions = Arrays.copyOf(positions, capacity);
        Arrays.setAll(sums, column -> sums[column].length == 0 ? UNUSED : Arrays.copyOf(sums[column], capacity));
    }
}
