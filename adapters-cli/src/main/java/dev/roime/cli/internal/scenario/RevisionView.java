package dev.roime.cli.internal.scenario;

import dev.roime.application.plan.Totals;
import dev.roime.application.scenario.Revision;
import dev.roime.application.scenario.StoredPlan;
import dev.roime.cli.internal.advice.AdviceView;
import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.PlanView;
import dev.roime.cli.internal.text.Remedy;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.formats.html.HtmlPlanReport;
import dev.roime.formats.html.HtmlReport;
import dev.roime.formats.output.AdviceReport;
import dev.roime.formats.output.ScenarioReports;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Revisions for people. */
final class RevisionView {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int NOTE_IN_A_TABLE = 120;

    private RevisionView() {}

    /** The totals are those of each revision's first objective. */
    static TextTable table(List<Revision> revisions) {
        TextTable table = new TextTable()
                .text("Scenario")
                .number("Rev")
                .text("Saved (UTC)")
                .text("Goal")
                .spare(1)
                .number("Items")
                .spare(2)
                .number("Profit")
                .spare(3)
                .number("Return")
                .spare(4)
                .text("Note");
        for (Revision revision : revisions) {
            Optional<Totals> totals = revision.summary().totals().stream().findFirst();
            String per = revision.summary()
                    .period()
                    .map(period -> "/" + period.key())
                    .orElse("");
            table.row(
                    revision.name(),
                    Integer.toString(revision.number()),
                    TIME.format(revision.savedAt()),
                    (revision.advice().isPresent() ? "advice, " : "") + ScenarioReports.describe(revision.goal()),
                    Rounded.whole(revision.summary().items()),
                    totals.map(each -> Rounded.money(each.profitRate()) + per).orElse(""),
                    totals.map(each -> Rounded.percent(each.roime())).orElse(""),
                    shortened(revision.note()));
        }
        return table;
    }

    static void show(Page page, StoredPlan scenario) {
        Revision revision = scenario.revision();
        page.paragraph(origin(revision));
        revision.note().lines().forEach(page::paragraph);
        scenario.advice().ifPresentOrElse(advice -> new AdviceView(advice).show(page), () -> showPlan(page, scenario));
    }

    private static void showPlan(Page page, StoredPlan scenario) {
        Revision revision = scenario.revision();
        PlanView plan = new PlanView();
        scenario.sendTo(plan);
        plan.addTo(page, revision.summary());
        page.points(revision.summary().details().stream().map(Remedy::worded).toList());
    }

    static HtmlReport html(StoredPlan scenario) {
        Revision revision = scenario.revision();
        if (scenario.advice().isPresent()) {
            return HtmlReport.advice(
                    revision.ref().toString(),
                    LocalDate.ofInstant(revision.savedAt(), ZoneId.systemDefault()),
                    AdviceReport.codec().report(scenario.advice().get()));
        }
        HtmlPlanReport report = new HtmlPlanReport(revision.ref().toString(), scenario.fields());
        scenario.sendTo(report);
        return report.finish(
                revision.summary(),
                Stream.of(origin(revision), revision.note())
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    private static String origin(Revision revision) {
        return revision.ref() + ", saved " + TIME.format(revision.savedAt()) + " UTC by Roime " + revision.version()
                + ". Goal: " + ScenarioReports.describe(revision.goal()) + ".";
    }

    private static String shortened(String note) {
        String line = String.join(" ", note.lines().toList());
        return line.codePointCount(0, line.length()) <= NOTE_IN_A_TABLE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, NOTE_IN_A_TABLE)) + "...";
    }
}
