package dev.roime.formats.output;

import static dev.roime.formats.output.ColumnType.UNITS;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.fit.BacktestAnswer;
import dev.roime.domain.fit.Backtest.Comparison;
import dev.roime.domain.fit.Backtest.Score;
import dev.roime.domain.notice.Notice;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** A backtest's answer as rows with their scores, and back from its JSON. */
public final class BacktestReport {
    private BacktestReport() {}

    public static AnswerCodec<BacktestAnswer> codec() {
        return AnswerCodec.of(Predictions.class, Predictions::of, Predictions::toAnswer);
    }

    private record Predictions(
            List<PredictedPeriod> results, Map<String, Score> scores, List<String> notices, List<Notice> details) {
        static Predictions of(BacktestAnswer answer) {
            return new Predictions(
                    answer.rows().stream()
                            .map(row -> PredictedPeriod.of(row, answer.dated()))
                            .toList(),
                    answer.scores(),
                    answer.notices().stream().map(Notice::message).toList(),
                    answer.notices());
        }

        BacktestAnswer toAnswer() {
            return BacktestAnswer.of(
                    results.stream().map(PredictedPeriod::toComparison).toList(),
                    results.stream().allMatch(PredictedPeriod::isDated),
                    scores,
                    details);
        }
    }

    private record PredictedPeriod(
            String sku,

            @JsonPropertyDescription("The period's first day, or its number where the history has no dates")
            String date,

            @Cell(UNITS) double units,
            @Cell(UNITS) double predicted,
            @Cell(UNITS) double low,
            @Cell(UNITS) double high) {
        static PredictedPeriod of(Comparison row, boolean dated) {
            String date = dated ? LocalDate.ofEpochDay(row.time()).toString() : Integer.toString(row.time());
            return new PredictedPeriod(row.sku(), date, row.units(), row.predicted(), row.low(), row.high());
        }

        boolean isDated() {
            return date.lastIndexOf('-') > 0;
        }

        Comparison toComparison() {
            int time = isDated() ? Math.toIntExact(LocalDate.parse(date).toEpochDay()) : Integer.parseInt(date);
            return new Comparison(sku, time, units, predicted, low, high);
        }
    }
}
