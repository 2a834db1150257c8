package dev.roime.application.plan;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import java.util.BitSet;

/**
 * The SKUs met so far, as 64-bit hashes in an open-addressed table. Among ten million, the chance that two different
 * ones share a hash is a few in a million. Not thread-safe.
 */
final class SeenSkus {

    /** Stands for an item without a SKU, and marks a free slot. */
    static final long NONE = 0;

    /** 32 MB, for three million SKUs. Later ones are still looked up, but no longer remembered. */
    private static final int MAX_SLOTS = 1 << 22;

    private static final int FIRST_SLOTS = 1 << 10;

    /** 2^64 over the golden ratio, which spreads consecutive values evenly (Knuth's multiplicative hashing). */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private long[] slots = new long[FIRST_SLOTS];
    private int size;

    /** The same for SKUs that differ only in case or spaces, in one location. */
    static long hash(ItemDescription item) {
        long sku = mixIn(NONE, item.sku());
        return sku == NONE
                ? NONE
                : mixIn(sku * MULTIPLIER, item.text(ItemField.LOCATION).orElse(""));
    }

    /** The positions of the hashes that have been met before. From now on they all have. */
    BitSet repeats(long[] hashes) {
        // These loads do not wait for each other, and they bring in the cache lines that the probes then need.
        long[] atHome = new long[hashes.length];
        for (int i = 0; i < hashes.length; i++) {
            atHome[i] = slots[homeOf(hashes[i])];
        }
        BitSet repeats = new BitSet();
        for (int i = 0; i < hashes.length; i++) {
            if (hashes[i] != NONE && (atHome[i] == hashes[i] || !add(hashes[i]))) {
                repeats.set(i);
            }
        }
        return repeats;
    }

    /** Whether the hash is new. */
    private boolean add(long hash) {

        int slot = slotOf(hash);
        if (slots[slot] == hash) {
            return false;
        }
        if (!isFull()) {
            slots[slot] = hash;
            size++;
            if (isFull() && slots.length < MAX_SLOTS) {
                grow();
            }
        }
        return true;
    }

    /** Beyond three quarters, linear probing slows sharply. */
    private boolean isFull() {
        return size >= slots.length / 4 * 3;
    }

    /** From the high bits, so that growing keeps the order and writes the new table from end to end. */
    private int homeOf(long hash) {
        return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    }

    private int slotOf(long hash) {
        int mask = slots.length - 1;
        int slot = homeOf(hash);
        while (slots[slot] != NONE && slots[slot] != hash) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] held = slots;
        slots = new long[2 * held.length];
        for (long hash : held) {
            if (hash != NONE) {
                slots[slotOf(hash)] = hash;
            }
        }
    }

    private static long mixIn(long start, String text) {
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && (c <= '~' || !Character.isSpaceChar(c))) {
                // Digits and most signs come before the letters, and need no table.
                hash = (hash ^ (hash >>> Integer.SIZE) ^ (c < 'A' ? c : Character.toLowerCase(c))) * MULTIPLIER;
            }
        }
        return hash;
    }
}
