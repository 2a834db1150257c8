package dev.roime.formats.html;

import dev.roime.application.analysis.AnalyzeItem;
import dev.roime.application.analysis.Step;
import dev.roime.application.analysis.Study;
import dev.roime.application.analysis.SweepAnswer;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.fit.BacktestAnswer;
import dev.roime.application.result.Goal;
import dev.roime.application.simulate.SimulationAnswer;
import dev.roime.application.solve.Appraisal;
import dev.roime.application.solve.Solution;
import dev.roime.domain.analysis.Sensitivity;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.formats.output.BacktestReport;
import dev.roime.formats.output.ItemAnswers;
import dev.roime.formats.output.JsonValues;
import dev.roime.formats.output.Report;
import dev.roime.formats.output.Reports;
import dev.roime.formats.output.SimulationReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An answer as one self-contained HTML file. The file carries the answer in the REST API's JSON, with the workbench's
 * own scripts to draw it. A plan's report comes from {@link HtmlPlanReport}.
 */
public final class HtmlReport {

    private final Map<String, Object> data;

    HtmlReport(Map<String, Object> data) {
        this.data = data;
    }

    /** The policies with every chart of the workbench, whose figures come from {@code analysis}. */
    public static HtmlReport solve(ItemDescription item, Goal goal, Solution solution, AnalyzeItem analysis) {
        Map<String, Object> study = json(ItemAnswers.study().report(Study.of(item, goal, analysis)));
        study.put("solution", json(Reports.solve(solution, true)));
        return about(item, "solve", study);
    }

    public static HtmlReport evaluate(ItemDescription item, Appraisal appraisal) {
        return about(item, "evaluate", json(Reports.evaluate(appraisal)));
    }

    /** The effects with the ±50% curves, which come from {@code analysis}. */
    public static HtmlReport sensitivity(
            ItemDescription item, Goal goal, Sensitivity sensitivity, AnalyzeItem analysis) {
        Map<String, Object> study = new LinkedHashMap<>();
        study.put("sensitivity", json(Reports.sensitivity(sensitivity)));
        study.put(
                "sweeps",
                Study.of(item, goal, analysis).sweeps().stream()
                        .map(sweep -> json(Reports.sweep(sweep)))
                        .toList());
        return about(item, "sensitivity", study);
    }

    public static HtmlReport thresholds(ItemDescription item, Thresholds thresholds) {
        return about(item, "thresholds", json(Reports.thresholds(thresholds)));
    }

    public static HtmlReport sweep(ItemDescription item, SweepAnswer sweep) {
        return about(item, "sweep", json(Reports.sweep(sweep)));
    }

    public static HtmlReport frontier(ItemDescription item, List<Step> steps) {
        return about(item, "frontier", json(Reports.frontier(steps)));
    }

    /**
     * The gain, every item's price and order rule, and the settings.
     *
     * @param date the day on which the advice was made
     * @param advice as {@link dev.roime.formats.output.AdviceReport} lays it out
     */
    public static HtmlReport advice(String title, LocalDate date, Report advice) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("kind", "advice");
        data.put("title", title);
        data.put("date", date.toString());
        data.put("answer", json(advice));
        return new HtmlReport(data);
    }

    /** A report whose data is an empty object, for the workbench to fill in. */
    public static HtmlReport blank() {
        return new HtmlReport(Map.of());
    }

    public static HtmlReport backtest(BacktestAnswer backtest) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("kind", "backtest");
        data.put("answer", json(BacktestReport.codec().report(backtest)));
        return new HtmlReport(data);
    }

    /** Promised beside earned, and a stretch of the stock over time. */
    public static HtmlReport simulate(String title, SimulationAnswer simulation) {
        return new HtmlReport(Map.of(
                "kind",
                "simulate",
                "title",
                title,
                "answer",
                json(SimulationReport.codec().report(simulation))));
    }

    /** Writes the file in UTF-8, and leaves {@code out} open. */
    public void writeTo(OutputStream out) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        JsonValues.write(data, json);
        out.write(HtmlDocument.around(json.toString(StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8));
    }

    /** A report as a value to nest in another. */
    static Map<String, Object> json(Report report) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("results", report.table());
        json.putAll(report.facts());
        return json;
    }

    private static HtmlReport about(ItemDescription item, String kind, Map<String, Object> answer) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("kind", kind);
        data.put("item", item);
        data.put("fields", json(Reports.fields()));
        data.put("answer", answer);
        return new HtmlReport(data);
    }
}
