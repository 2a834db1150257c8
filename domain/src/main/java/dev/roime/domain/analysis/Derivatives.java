package dev.roime.domain.analysis;

import dev.roime.domain.item.Parameter;
import dev.roime.domain.policy.Figure;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** A way to differentiate a best policy's figures. */
interface Derivatives {
    /** The figures that have a derivative, which are all but the moment to order. */
    List<Figure> OUTPUTS = List.copyOf(EnumSet.range(Figure.PRICE, Figure.ROIME));

    /** The derivative of each of the {@link #OUTPUTS}; empty if the answer vanishes on both sides. */
    Map<Figure, Double> by(Parameter parameter);

    /** What a reader should know about the derivatives given so far. */
    default List<String> caveats() {
        return List.of();
    }
}
