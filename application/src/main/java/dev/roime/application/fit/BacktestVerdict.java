package dev.roime.application.fit;

import dev.roime.domain.fit.Backtest.Score;
import dev.roime.domain.fit.FitNotice;
import dev.roime.domain.notice.Notice;

/** Says in a sentence how far to trust a fit. */
final class BacktestVerdict {
    /** A fit must cut the plain mean's error by this share to count as better. */
    private static final double BETTER = 0.02;

    /** A total that is off by more than this share would mislead a buyer. */
    private static final double NOTABLE_BIAS = 0.1;

    /** An 80% interval that holds fewer periods than this is too narrow. */
    private static final double LEAST_COVERAGE = 0.7;

    private BacktestVerdict() {}

    static Notice of(Score fit, Score mean, int holdout) {
        return Notice.about(FitNotice.BACKTEST_VERDICT)
                .figure("holdout", holdout)
                .figure("error", fit.error())
                .figure("bias", fit.bias())
                .figure("coverage", fit.coverage())
                .figure("mean_error", mean.error())
                .text("advice", advice(fit, mean))
                .text("missed", percent(fit.error()))
                .text("plain", percent(mean.error()))
                .text("total", percent(Math.abs(fit.bias())) + (fit.bias() < 0 ? " too low" : " too high"))
                .text("inside", percent(fit.coverage()))
                .saying(
                        "{advice}: in the last {holdout:period|periods}, unseen, it missed by {missed} of the units where"
                                + " each item's mean missed by {plain}, its total was {total}, and {inside} of periods lay"
                                + " within its 80% range.");
    }

    private static String advice(Score fit, Score mean) {
        // Where sales are lumpy, a forecast that is too low has the smaller error.
        boolean betterTotal = Math.abs(fit.bias()) < Math.abs(mean.bias()) - NOTABLE_BIAS;
        if (fit.error() > (1 + BETTER) * mean.error() && !betterTotal) {
            return "Do not rely on this fit";
        }
        if (fit.error() >= (1 - BETTER) * mean.error()) {
            return "This fit predicts single periods no better than an average, so change prices in small steps only";
        }
        if (Math.abs(fit.bias()) > NOTABLE_BIAS) {
            return "Trust this fit's pattern more than its level";
        }
        return fit.coverage() < LEAST_COVERAGE
                ? "Trust this fit, but take its ranges as too narrow"
                : "This fit can be trusted at prices like those seen";
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
