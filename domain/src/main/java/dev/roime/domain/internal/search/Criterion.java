package dev.roime.domain.internal.search;

import dev.roime.domain.item.Item;
import dev.roime.domain.policy.Evaluation;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a search maximises.
 *
 * @param perPeriod true for {@code G − hurdle·C}, false for the return
 * @param function if not null, it is maximised in place of the return
 */
public record Criterion(
        boolean perPeriod, double hurdle, @Nullable ToDoubleBiFunction<Item, Evaluation> function) {
    public static final Criterion RETURN = new Criterion(false, 0, null);

    public static Criterion profitOver(double hurdle) {
        return new Criterion(true, hurdle, null);
    }

    public static Criterion maximizing(ToDoubleBiFunction<Item, Evaluation> function) {
        return new Criterion(false, 0, function);
    }

    /** Higher for the better policy. Where no policy clears the hurdle, the better one is that with the higher return. */
    public ToDoubleFunction<Evaluation> score(Item item) {
        ToDoubleBiFunction<Item, Evaluation> own = function;
        return own == null ? this::overHurdle : evaluation -> own.applyAsDouble(item, evaluation);
    }

    private double overHurdle(Evaluation evaluation) {
        double excess = evaluation.roime() - hurdle;
        return perPeriod && excess > 0 ? excess * evaluation.expenseRate() : excess;
    }
}
