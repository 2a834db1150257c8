package dev.roime.formats.output;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.roime.application.simulate.SimulatedRule;
import dev.roime.application.simulate.SimulatedRule.Earned;
import dev.roime.application.simulate.SimulatedRule.Promised;
import dev.roime.application.simulate.SimulatedRule.Run;
import dev.roime.application.simulate.SimulationAnswer;
import dev.roime.application.simulate.SimulationAnswer.Stretch;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.ReorderRule;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** A simulation's answer as rows. */
public final class SimulationReport {
    private SimulationReport() {}

    public static AnswerCodec<SimulationAnswer> codec() {
        return AnswerCodec.of(SimulatedRules.class, SimulatedRules::of, SimulatedRules::toAnswer);
    }

    private record SimulatedRules(
            List<SimulationRow> results,

            @JsonPropertyDescription("The stock at evenly spaced times, for the first rules")
            List<Stretch> stretches,

            List<Notice> details) {
        static SimulatedRules of(SimulationAnswer answer) {
            return new SimulatedRules(
                    answer.rules().stream().map(SimulationRow::of).toList(), answer.stretches(), answer.details());
        }

        SimulationAnswer toAnswer() {
            return new SimulationAnswer(
                    results.stream().map(SimulationRow::toRule).toList(), stretches, details);
        }
    }

    private record SimulationRow(
            String sku,
            String objective,
            Status status,
            @Cell(ColumnType.MONEY) OptionalDouble price,
            OptionalLong orderAt,
            OptionalLong lotSize,
            @Cell(ColumnType.MONEY) OptionalDouble profitRate,
            @Cell(ColumnType.MONEY) OptionalDouble profitRateSe,
            @Cell(ColumnType.PERCENT) OptionalDouble roime,
            @Cell(ColumnType.PERCENT) OptionalDouble availability,
            @Cell(ColumnType.UNITS) OptionalDouble averageStock,
            @Cell(ColumnType.MONEY) OptionalDouble promisedProfitRate,
            @Cell(ColumnType.PERCENT) OptionalDouble promisedAvailability,
            @Cell(ColumnType.COUNT) OptionalDouble periods,
            String message,
            List<String> notices) {
        static SimulationRow of(SimulatedRule row) {
            return new SimulationRow(
                    row.sku(),
                    row.objective(),
                    row.status(),
                    figure(row, run -> run.rule().price()),
                    units(row, ReorderRule::orderAt),
                    units(row, ReorderRule::lotSize),
                    figure(row, run -> run.earned().profitRate()),
                    figure(row, run -> run.earned().profitRateSe()),
                    figure(row, run -> run.earned().roime()),
                    figure(row, run -> run.earned().availability()),
                    figure(row, run -> run.earned().averageStock()),
                    figure(row, run -> run.promised().profitRate()),
                    figure(row, run -> run.promised().availability()),
                    figure(row, Run::periods),
                    row.message(),
                    row.codes());
        }

        SimulatedRule toRule() {
            return new SimulatedRule(
                    sku,
                    objective,
                    status,
                    price.isPresent() ? Optional.of(run()) : Optional.empty(),
                    notices,
                    message);
        }

        private Run run() {
            return new Run(
                    new ReorderRule(price.orElseThrow(), orderAt.orElseThrow(), lotSize.orElseThrow()),
                    periods.orElseThrow(),
                    new Promised(promisedProfitRate.orElseThrow(), promisedAvailability.orElseThrow()),
                    new Earned(
                            profitRate.orElseThrow(),
                            profitRateSe.orElseThrow(),
                            roime.orElseThrow(),
                            availability.orElseThrow(),
                            averageStock.orElseThrow()));
        }

        private static OptionalDouble figure(SimulatedRule row, ToDoubleFunction<Run> figure) {
            return row.run().stream().mapToDouble(figure).findFirst();
        }

        private static OptionalLong units(SimulatedRule row, ToLongFunction<ReorderRule> units) {
            return row.run().stream().map(Run::rule).mapToLong(units).findFirst();
        }
    }
}
