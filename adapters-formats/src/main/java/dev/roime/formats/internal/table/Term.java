package dev.roime.formats.internal.table;

import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.catalog.ItemField.Timing;
import java.util.List;

/**
 * A column that a reader knows.
 *
 * @param aliases other names for it. Two columns under such names are an error
 * @param fallbacks names that mean it only where no column has a better one, the best first
 */
public record Term(String name, Kind kind, Timing timing, List<String> aliases, List<String> fallbacks) {
    /** A column that holds no rate and no length of time. */
    public static Term of(String name, Kind kind, String... aliases) {
        return new Term(name, kind, Timing.NONE, List.of(aliases), List.of());
    }

    public Term orElse(List<String> names) {
        return new Term(name, kind, timing, aliases, names);
    }
}
