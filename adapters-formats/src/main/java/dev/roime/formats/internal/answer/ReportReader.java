package dev.roime.formats.internal.answer;

import dev.roime.application.analysis.Step;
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
import dev.roime.domain.item.Parameter;
import dev.roime.domain.policy.Figure;
import dev.roime.formats.internal.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The inverse of {@link Reports}: each answer about one item, from its JSON. */
public final class ReportReader {
    private static final String RESULTS = "results";

    private ReportReader() {}

    /** Reads an answer that has its explanation. */
    public static Solution solve(JsonObject answer) {
        JsonObject explanation = answer.object("explanation");
        Optional<PaperConstants> constants =
                Stream.of("A", "B", "gamma", "delta").anyMatch(explanation::has)
                        ? Optional.of(new PaperConstants(
                                constant(explanation, "A"),
                                constant(explanation, "B"),
                                constant(explanation, "gamma"),
                                constant(explanation, "delta")))
                        : Optional.empty();
        List<Solution.Breakdown> breakdowns = explanation.objects(
                "breakdowns",
                row -> new Solution.Breakdown(
                        row.text("objective"),
                        new CostSplit(row.number("purchasing"), row.number("ordering"), row.number("holding")),
                        row.numbers("stock")));
        return new Solution(answer.objects(RESULTS, ResultReader::result), constants, breakdowns);
    }

    public static Appraisal evaluate(JsonObject answer) {
        List<Result> optima = answer.objects("optima", ResultReader::result);
        List<JsonObject> rows = answer.objects(RESULTS, row -> row);
        if (rows.size() != 1 || optima.size() != 2) {
            throw new InvalidValueException(RESULTS, "must hold one policy, beside two optima.");
        }
        JsonObject row = rows.get(0);
        return new Appraisal(
                row.text("sku"),
                ResultReader.evaluation(row),
                ResultReader.names(row.text("broken_limits")),
                optima.get(0),
                optima.get(1));
    }

    public static Sensitivity sensitivity(JsonObject answer) {
        List<Effect> effects = answer.objects(
                RESULTS,
                row -> new Effect(
                        row.text("objective"),
                        parameter(row),
                        row.choice("output", Figure.values(), Figure::key),
                        row.number("derivative"),
                        row.optionalNumber("elasticity")));
        return new Sensitivity(effects, answer.texts("findings"));
    }

    public static Thresholds thresholds(JsonObject answer) {
        List<ProfitableRange> ranges = answer.objects(
                RESULTS,
                row -> new ProfitableRange(
                        parameter(row), row.number("value"), row.optionalNumber("from"), row.optionalNumber("to")));
        return new Thresholds(ranges, answer.texts("findings"));
    }

    public static SweepAnswer sweep(JsonObject answer) {
        return new SweepAnswer(
                answer.choice("vary", ItemField.values(), ItemField::key),
                answer.optionalNumber("base_value"),
                answer.objects("base", ResultReader::result),
                steps(answer, "value"));
    }

    public static List<Step> frontier(JsonObject answer) {
        return steps(answer, "hurdle");
    }

    private static List<Step> steps(JsonObject answer, String key) {
        return answer.objects(RESULTS, row -> new Step(row.number(key), ResultReader.result(row)));
    }

    private static Parameter parameter(JsonObject row) {
        return row.choice("parameter", Parameter.values(), Parameter::key);
    }

    /** A constant too large for a double is written as null. */
    private static double constant(JsonObject explanation, String key) {
        return explanation.optionalNumber(key).orElse(Double.NaN);
    }
}
