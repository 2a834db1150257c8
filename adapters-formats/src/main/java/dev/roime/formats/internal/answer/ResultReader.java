package dev.roime.formats.internal.answer;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.plan.PlanSummary;
import dev.roime.application.plan.Totals;
import dev.roime.application.result.Goal;
import dev.roime.application.result.Labels;
import dev.roime.application.result.Result;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import dev.roime.domain.policy.Figure;
import dev.roime.formats.internal.json.JsonObject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads results and plans back from their JSON, with every number as it was. */
public final class ResultReader {
    private static final Status[] STATUSES = Status.values();

    private ResultReader() {}

    /** A row of {@link ResultColumns}. */
    public static Result result(JsonObject row) {
        Status status = row.choice("status", STATUSES, Status::key);
        boolean hasPolicy = status == Status.OPTIMAL || row.has(Figure.PRICE.key());
        Outcome outcome = new Outcome(
                        status,
                        hasPolicy ? Optional.of(evaluation(row)) : Optional.empty(),
                        names(row.text("binding")),
                        row.text("message"))
                .withCodes(row.has("notices") ? row.texts("notices") : List.of());
        Optional<Result.Baseline> baseline = row.has("current_profit_rate")
                ? Optional.of(new Result.Baseline(row.number("current_profit_rate"), row.number("current_roime")))
                : Optional.empty();
        return new Result(
                row.text("sku"),
                row.text("objective"),
                outcome,
                baseline,
                Labels.of(field -> row.optionalText(field.key()).orElse("")));
    }

    /** The fields of an item, such as {@link PlanReport#withItems} adds. */
    public static ItemDescription item(JsonObject item) {
        ItemDescription.Builder fields = ItemDescription.builder();
        for (String key : item.keys()) {
            ItemField field = ItemField.withKey(key)
                    .orElseThrow(() -> new InvalidValueException(key, "is no field that this version of Roime knows."));
            if (field.kind() == ItemField.Kind.TEXT) {
                fields.set(field, item.text(key));
            } else {
                fields.set(field, item.number(key));
            }
        }
        return fields.build();
    }

    /** The keys of {@link PlanReport#extras}. */
    public static PlanSummary summary(JsonObject plan) {
        if (!plan.has("totals")) {
            return summary(plan, List.of());
        }
        JsonObject totals = plan.object("totals");
        return summary(plan, totals.has("objective") ? List.of(totals.text("objective")) : totals.keys());
    }

    /** The same for a plan of release 0.1.0 too, whose totals do not name their objective. */
    public static PlanSummary summary(JsonObject plan, Goal goal) {
        return summary(plan, plan.has("totals") ? goal.objectiveNames() : List.of());
    }

    private static PlanSummary summary(JsonObject plan, List<String> objectives) {
        JsonObject counts = plan.object("statuses");
        Map<Status, Long> statuses = new EnumMap<>(Status.class);
        for (Status status : STATUSES) {
            if (counts.has(status.key())) {
                statuses.put(status, counts.count(status.key()));
            }
        }

        List<Totals> totals = objectives.stream()
                .map(name -> totals(
                        name,
                        objectives.size() == 1
                                ? plan.object("totals")
                                : plan.object("totals").object(name)))
                .toList();
        return PlanSummary.of(
                plan.count("items"),
                statuses,
                totals,
                plan.optionalText("period").map(Period::parse),
                details(plan));
    }

    /** An answer's notices. Release 0.1.0 wrote only their sentences. */
    public static List<Notice> details(JsonObject answer) {
        return answer.has("details")
                ? answer.objects("details", ResultReader::notice)
                : answer.texts("notices").stream().map(Notice::plain).toList();
    }

    public static Notice notice(JsonObject detail) {
        Notice.Builder notice = Notice.about(detail.text("code"), detail.texts("fields"));
        JsonObject figures = detail.object("figures");
        figures.keys().forEach(name -> notice.figure(name, figures.number(name)));
        JsonObject remedy = detail.object("remedy");
        remedy.keys().forEach(option -> notice.remedy(option, remedy.text(option)));
        return notice.verbatim(detail.text("message"));
    }

    public static Evaluation evaluation(JsonObject row) {
        return Evaluation.of(figure -> row.number(figure.key())).withAvailability(row.optionalNumber("availability"));
    }

    public static List<String> names(String joined) {
        return joined.isEmpty() ? List.of() : List.of(joined.split("\\|", -1));
    }

    private static Totals totals(String objective, JsonObject totals) {
        return new Totals(
                objective,
                totals.number("expense_rate"),
                totals.number("profit_rate"),
                totals.optionalNumber("hurdle"),
                totals.optionalNumber("upper_bound"),
                totals.optionalNumber("profit_gain"));
    }
}
