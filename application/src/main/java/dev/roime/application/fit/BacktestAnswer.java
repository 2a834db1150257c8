package dev.roime.application.fit;

import dev.roime.domain.fit.Backtest;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.notice.Notice;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The held-out periods beside their predictions. */
public final class BacktestAnswer {
    /** The key of the score that each item's earlier mean gets. */
    public static final String MEAN = "mean";

    private final List<Backtest.Comparison> rows;
    private final boolean dated;
    private final Map<String, Backtest.Score> scores;
    private final List<Notice> notices;

    private BacktestAnswer(
            List<Backtest.Comparison> rows, boolean dated, Map<String, Backtest.Score> scores, List<Notice> notices) {
        this.rows = List.copyOf(rows);
        this.dated = dated;
        this.scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
        this.notices = List.copyOf(notices);
    }

    public static BacktestAnswer of(
            List<Backtest.Comparison> rows, boolean dated, Map<String, Backtest.Score> scores, List<Notice> notices) {
        return new BacktestAnswer(rows, dated, scores, notices);
    }

    public List<Backtest.Comparison> rows() {
        return rows;
    }

    /** Whether the rows' times are days since 1 January 1970, and not the history's own numbers. */
    public boolean dated() {
        return dated;
    }

    /** By the key of each method, and {@link #MEAN}. */
    public Map<String, Backtest.Score> scores() {
        return scores;
    }

    /** On the whole, the {@link #verdict} among them. */
    public List<Notice> notices() {
        return notices;
    }

    /** How far to trust the fit, with the figures {@code error}, {@code bias}, {@code coverage} and {@code mean_error}. */
    public Notice verdict() {
        return notices.stream()
                .filter(notice -> notice.is(FitNotice.BACKTEST_VERDICT))
                .findFirst()
                .orElseThrow();
    }
}
