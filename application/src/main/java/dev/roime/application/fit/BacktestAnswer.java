package dev.roime.application.fit;

import dev.roime.domain.fit.Backtest;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.notice.Notice;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The held-out periods beside their predictions.
 *
 * @param dated whether the rows' times are days since 1 January 1970, and not the history's own numbers
 * @param scores by the key of each method, and {@link #MEAN}
 * @param notices on the whole, the {@link #verdict} among them
 */
public record BacktestAnswer(
        List<Backtest.Comparison> rows, boolean dated, Map<String, Backtest.Score> scores, List<Notice> notices) {
    /** The key of the score that each item's earlier mean gets. */
    public static final String MEAN = "mean";

    public BacktestAnswer {
        rows = List.copyOf(rows);
        scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
        notices = List.copyOf(notices);
    }

    /** How far to trust the fit, with the figures {@code error}, {@code bias}, {@code coverage} and {@code mean_error}. */
    public Notice verdict() {
        return notices.stream()
                .filter(notice -> notice.is(FitNotice.BACKTEST_VERDICT))
                .findFirst()
                .orElseThrow();
    }
}
