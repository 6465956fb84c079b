package org.verdict.multinomial;

import java.util.Arrays;

/**
 * Numbers vectors of gaps in the order of their first appearance. It is a hash table on flat arrays, because a map with
 * an object for each of a million vectors takes three times the memory and most of the recursion's time.
 */
final class GapIndex {
    private static final int MIXER = 0x9E3779B1;

    private final int width;
    private char[] vectors;

    /** Open addressing: a vector's number plus 1, or 0 for a free slot. At most half are taken. */
    private int[] slots = new int[2];

    private int size;

    GapIndex(int width) {
        this.width = width;
        vectors = new char[width];
    }

    int size() {
        return size;
    }

    /** Copies out the vector of that number. */
    void get(int number, char[] gaps) {
        System.arraycopy(vectors, number * width, gaps, 0, width);
    }

    /** The vector's number, which for a new one is the size so far. */
    int numberOf(char[] gaps) {
        int slot = slotOf(gaps, 0);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        System.arraycopy(gaps, 0, vectors, size * width, width);
        slots[slot] = ++size;
        if (2 * size == slots.length) {
            vectors = Arrays.copyOf(vectors, 2 * vectors.length);
            slots = new int[2 * slots.length];
            for (int number = 0; number < size; number++) {
                slots[slotOf(vectors, number * width)] = number + 1;
            }
        }
        return size - 1;
    }

    /** The slot that holds the vector at this offset, or the free one where it belongs. */
    private int slotOf(char[] source, int offset) {
        int hash = 0;
        for (int i = 0; i < width; i++) {
            hash = (hash + source[offset + i]) * MIXER;
        }
        int mask = slots.length - 1;
        int slot = hash >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] > 0 && !matches(slots[slot] - 1, source, offset)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean matches(int number, char[] source, int offset) {
        return Arrays.equals(vectors, number * width, (number + 1) * width, source, offset, offset + width);
    }
}
