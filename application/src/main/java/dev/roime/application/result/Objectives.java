package dev.roime.application.result;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.objective.Objective;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The objectives that users can ask for by name. To offer your own, give it a public constructor without parameters,
 * and list its class in {@code META-INF/services/dev.roime.domain.objective.Objective}.
 */
public final class Objectives {

    /** The values of the option {@code objective} that {@link Goal} gives a meaning of its own. */
    private static final Set<String> RESERVED = Set.of("roime", "profit", "both", "hurdle");

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

    private static @Nullable List<Objective> all;

    private Objectives() {}

    /** Roime's two, then the registered ones. */
    public static synchronized List<Objective> all() {
        if (all == null) {
            all = with(ServiceLoader.load(Objective.class, Objectives.class.getClassLoader()));
        }
        return all;
    }

    /** The objective with this name. Throws {@link InvalidValueException} if there is none. */
    public static Objective named(String name) {
        return all().stream()
                .filter(objective -> objective.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "objective",
                        "is \"" + name + "\", but must be "
                                + all().stream().map(Objective::name).collect(Collectors.joining(", ")) + " or both."));
    }

    static boolean isReserved(String name) {
        return RESERVED.contains(name);
    }

    static List<Objective> with(Iterable<Objective> registered) {
        List<Objective> objectives = new ArrayList<>(List.of(Objective.maxRoime(), Objective.maxProfit()));
        Set<String> taken = new HashSet<>(RESERVED);
        for (Objective objective : registered) {
            if (!NAME.matcher(objective.name()).matches() || !taken.add(objective.name())) {
                throw new IllegalStateException(objective.getClass().getName() + " is named \"" + objective.name()
                        + "\", but needs a name of its own in small letters, digits, - and _.");
            }
            objectives.add(objective);
        }
        return List.copyOf(objectives);
    }
}
