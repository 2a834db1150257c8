package dev.roime.formats.output;

import static dev.roime.formats.output.ColumnType.MONEY;
import static dev.roime.formats.output.ColumnType.PERCENT;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.Study;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.result.Result;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.Solution;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.analysis.Effect;
import dev.roime.domain.analysis.PaperConstants;
import dev.roime.domain.analysis.ProfitableRange;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.cycle.CostSplit;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import dev.roime.formats.internal.answer.ResultReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The answers about one item, as they are written and read back. */
public final class ItemAnswers {
    private ItemAnswers() {}

    /** A solution with its explanation. */
    public static AnswerCodec<Solution> solve() {
        return AnswerCodec.of(SolveAnswer.class, SolveAnswer::of, SolveAnswer::toSolution);
    }

    public static AnswerCodec<Appraisal> evaluate() {
        return AnswerCodec.of(EvaluateAnswer.class, EvaluateAnswer::of, EvaluateAnswer::toAppraisal);
    }

    public static AnswerCodec<Sensitivity> sensitivity() {
        return AnswerCodec.of(
                SensitivityAnswer.class,
                SensitivityAnswer::of,
                json -> new Sensitivity(json.results(), json.findings()));
    }

    public static AnswerCodec<Thresholds> thresholds() {
        return AnswerCodec.of(
                ThresholdsAnswer.class, ThresholdsAnswer::of, json -> new Thresholds(json.results(), json.findings()));
    }

    public static AnswerCodec<SweepAnswer> sweep() {
        return AnswerCodec.of(SweepSteps.class, SweepSteps::of, SweepSteps::toAnswer);
    }

    public static AnswerCodec<List<Step>> frontier() {
        return AnswerCodec.of(
                FrontierAnswer.class,
                FrontierAnswer::of,
                json -> json.results().stream()
                        .map(row -> new Step(row.hurdle(), row.result()))
                        .toList());
    }

    /** Only written: a client makes its own {@link Study} from the single analyses. */
    public static AnswerCodec<Study> study() {
        return AnswerCodec.of(StudyAnswer.class, StudyAnswer::of, json -> {
            throw new UnsupportedOperationException("A study is not read back.");
        });
    }

    private record StudyAnswer(
            List<Result> results,
            Optional<SweepSteps> prices,
            Optional<FrontierAnswer> frontier,
            Optional<SensitivityAnswer> sensitivity,
            Optional<ThresholdsAnswer> thresholds,

            @JsonPropertyDescription("Each parameter from half to one and a half times its value")
            List<SweepSteps> sweeps) {

        static StudyAnswer of(Study study) {
            List<SweepSteps> sweeps =
                    study.sweeps().stream().map(SweepSteps::of).toList();
            return new StudyAnswer(
                    sweeps.isEmpty() ? List.of() : sweeps.get(0).base(),
                    study.prices().map(SweepSteps::of),
                    study.frontier().map(FrontierAnswer::of),
                    study.sensitivity().map(SensitivityAnswer::of),
                    study.thresholds().map(ThresholdsAnswer::of),
                    sweeps);
        }
    }

    private record SolveAnswer(
            List<Result> results,

            @JsonInclude(JsonInclude.Include.NON_ABSENT)
            @JsonPropertyDescription(
                    "The constants of Pando et al. (2021), null outside their model, and each policy's costs")
            Optional<Explanation> explanation) {
        static SolveAnswer of(Solution solution) {
            return new SolveAnswer(solution.results(), Optional.of(Explanation.of(solution)));
        }

        Solution toSolution() {
            Explanation explained =
                    explanation.orElseThrow(() -> new InvalidValueException("explanation", "is missing."));
            return new Solution(
                    results,
                    explained.constants(),
                    explained.breakdowns().stream()
                            .map(row -> new Solution.Breakdown(
                                    row.objective(),
                                    new CostSplit(row.purchasing(), row.ordering(), row.holding()),
                                    row.stock()))
                            .toList());
        }
    }

    private record Explanation(
            @JsonProperty("A") OptionalDouble a,
            @JsonProperty("B") OptionalDouble b,
            OptionalDouble gamma,
            OptionalDouble delta,
            List<Breakdown> breakdowns,

            @JsonPropertyDescription("The most profit against the best return, where both are optimal")
            Optional<ExtraMoney> tradeOff) {
        static Explanation of(Solution solution) {
            return new Explanation(
                    constant(solution, PaperConstants::a),
                    constant(solution, PaperConstants::b),
                    constant(solution, PaperConstants::gamma),
                    constant(solution, PaperConstants::delta),
                    solution.breakdowns().stream()
                            .map(row -> new Breakdown(
                                    row.objective(),
                                    row.costs().purchasing(),
                                    row.costs().ordering(),
                                    row.costs().holding(),
                                    row.stock()))
                            .toList(),
                    solution.tradeOff()
                            .map(each -> new ExtraMoney(each.extraProfit(), each.extraExpense(), each.extraReturn())));
        }

        /** A constant too large for a double is written as null. */
        Optional<PaperConstants> constants() {
            return Stream.of(a, b, gamma, delta).allMatch(OptionalDouble::isEmpty)
                    ? Optional.empty()
                    : Optional.of(new PaperConstants(
                            a.orElse(Double.NaN),
                            b.orElse(Double.NaN),
                            gamma.orElse(Double.NaN),
                            delta.orElse(Double.NaN)));
        }

        private static OptionalDouble constant(Solution solution, ToDoubleFunction<PaperConstants> constant) {
            return solution.constants().stream().mapToDouble(constant).findFirst();
        }
    }

    private record ExtraMoney(
            double extraProfit,
            double extraExpense,

            @JsonPropertyDescription("null if both earn the same")
            OptionalDouble extraReturn) {}

    private record Breakdown(
            String objective,
            @Cell(MONEY) double purchasing,
            @Cell(MONEY) double ordering,
            @Cell(MONEY) double holding,

            @JsonPropertyDescription("At evenly spaced times over one cycle")
            List<Double> stock) {}

    private record EvaluateAnswer(List<EvaluatedPolicy> results, List<Result> optima) {
        static EvaluateAnswer of(Appraisal appraisal) {
            EvaluatedPolicy row = new EvaluatedPolicy(
                    appraisal.sku(),
                    appraisal.evaluation(),
                    appraisal.profitLoss(),
                    appraisal.roimeLoss(),
                    ResultColumns.names(appraisal.brokenLimits()));
            return new EvaluateAnswer(List.of(row), List.of(appraisal.bestReturn(), appraisal.bestProfit()));
        }

        Appraisal toAppraisal() {
            if (results.size() != 1 || optima.size() != 2) {
                throw new InvalidValueException("results", "must hold one policy, beside two optima.");
            }
            EvaluatedPolicy row = results.get(0);
            return new Appraisal(
                    row.sku(), row.evaluation(), ResultReader.names(row.brokenLimits()), optima.get(0), optima.get(1));
        }
    }

    private record EvaluatedPolicy(
            String sku,
            @JsonUnwrapped Evaluation evaluation,
            @Cell(MONEY) OptionalDouble profitLoss,
            @Cell(PERCENT) OptionalDouble roimeLoss,
            @JsonPropertyDescription("Joined by |") String brokenLimits) {}

    private record SensitivityAnswer(List<Effect> results, List<String> findings) {

        static SensitivityAnswer of(Sensitivity answer) {
            return new SensitivityAnswer(answer.effects(), answer.findings());
        }
    }

    private record ThresholdsAnswer(
            @JsonPropertyDescription("A range's from or to is null at an open end")
            List<ProfitableRange> results,

            List<String> findings) {

        static ThresholdsAnswer of(Thresholds answer) {
            return new ThresholdsAnswer(answer.ranges(), answer.findings());
        }
    }

    private record SweepSteps(List<SweepStep> results, ItemField vary, OptionalDouble baseValue, List<Result> base) {
        static SweepSteps of(SweepAnswer sweep) {
            return new SweepSteps(
                    sweep.steps().stream()
                            .map(step -> SweepStep.of(sweep, step))
                            .toList(),
                    sweep.field(),
                    sweep.baseValue(),
                    sweep.base());
        }

        SweepAnswer toAnswer() {
            return new SweepAnswer(
                    vary,
                    baseValue,
                    base,
                    results.stream()
                            .map(row -> new Step(row.value(), row.result()))
                            .toList());
        }
    }

    private record SweepStep(
            double value,
            @JsonUnwrapped Result result,

            @Cell(PERCENT) @JsonPropertyDescription("The value against the item's own, as a fraction")
            OptionalDouble change,

            @Cell(PERCENT) OptionalDouble priceChange,
            @Cell(PERCENT) OptionalDouble orderLevelChange,
            @Cell(PERCENT) OptionalDouble reorderPointChange,
            @Cell(PERCENT) OptionalDouble lotSizeChange,
            @Cell(PERCENT) OptionalDouble cycleTimeChange,
            @Cell(PERCENT) OptionalDouble inventoryCostPerUnitChange,
            @Cell(PERCENT) OptionalDouble expenseRateChange,
            @Cell(PERCENT) OptionalDouble profitRateChange,
            @Cell(PERCENT) OptionalDouble roimeChange,
            @Cell(PERCENT) OptionalDouble orderAtChange) {
        static SweepStep of(SweepAnswer sweep, Step step) {
            return new SweepStep(
                    step.value(),
                    step.result(),
                    sweep.change(step),
                    sweep.change(step, Figure.PRICE),
                    sweep.change(step, Figure.ORDER_LEVEL),
                    sweep.change(step, Figure.REORDER_POINT),
                    sweep.change(step, Figure.LOT_SIZE),
                    sweep.change(step, Figure.CYCLE_TIME),
                    sweep.change(step, Figure.INVENTORY_COST_PER_UNIT),
                    sweep.change(step, Figure.EXPENSE_RATE),
                    sweep.change(step, Figure.PROFIT_RATE),
                    sweep.change(step, Figure.ROIME),
                    sweep.change(step, Figure.ORDER_AT));
        }
    }

    private record FrontierAnswer(List<FrontierStep> results) {

        static FrontierAnswer of(List<Step> steps) {
            return new FrontierAnswer(steps.stream()
                    .map(step -> new FrontierStep(step.value(), step.result()))
                    .toList());
        }
    }

    private record FrontierStep(
            @Cell(PERCENT) double hurdle, @JsonUnwrapped Result result) {}
}
