package dev.roime.domain.budget;

/**
 * An item with what it buys so far.
 *
 * @param dearer what it would buy just below the hurdle rate
 * @param jump how much more that costs, if it is a step; else 0
 */
record Holding(Place place, Subproblem subproblem, Purchase purchase, Purchase dearer, double jump) {
    /** Names an item among all parts, and orders the items that are alike in all else. */
    record Place(long position, int indexInPart) implements Comparable<Place> {
        static final Place BEFORE_ALL = new Place(Long.MIN_VALUE, -1);

        @Override
        public int compareTo(Place other) {
            return position == other.position
                    ? Integer.compare(indexInPart, other.indexInPart)
                    : Long.compare(position, other.position);
        }
    }

    Holding(Place place, Subproblem subproblem, Purchase purchase, Purchase dearer) {
        this(place, subproblem, purchase, dearer, step(purchase.expense(), dearer.expense()));
    }

    Holding buying(Purchase other) {
        return new Holding(place, subproblem, other, dearer, jump);
    }

    Holding jumping() {
        return buying(dearer);
    }

    private static double step(double from, double to) {
        return to - from > 1e-3 * from ? to - from : 0;
    }
}
