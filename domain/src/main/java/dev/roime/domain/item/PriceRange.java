package dev.roime.domain.item;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.internal.Require;

/** The prices at which demand has been seen. No limit: an answer outside them is flagged as an extrapolation. */
public record PriceRange(double lowest, double highest) {
    public PriceRange {
        Require.notNegative("observed_min_price", lowest, "Give the lowest price in the sales history.");
        if (!(highest >= lowest)) {
            throw InvalidValueException.of(
                    "observed_max_price", highest, "at least observed_min_price", "The two may be swapped.");
        }
    }

    public boolean contains(double price) {
        return price >= lowest && price <= highest;
    }
}
