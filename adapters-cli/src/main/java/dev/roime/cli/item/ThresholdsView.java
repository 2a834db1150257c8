package dev.roime.cli.item;

import dev.roime.cli.text.Page;
import dev.roime.cli.text.Rounded;
import dev.roime.cli.text.TextTable;
import dev.roime.domain.analysis.ProfitableRange;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.item.Parameter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Where each parameter makes the item pay, and how far that is from its present value. */
final class ThresholdsView {
    private ThresholdsView() {}

    static void addTo(Page page, Thresholds thresholds) {
        page.points(thresholds.findings());
        TextTable table = new TextTable()
                .text("Parameter")
                .number("Now")
                .text("The item pays")
                .number("Change to\nbreak even");
        for (Parameter parameter : Parameter.values()) {
            List<ProfitableRange> ranges = thresholds.ranges().stream()
                    .filter(range -> range.parameter() == parameter)
                    .toList();
            if (ranges.isEmpty()) {
                table.row(parameter.key(), "", "at no value", "");
            }
            for (ProfitableRange range : ranges) {
                table.row(parameter.key(), Rounded.number(range.value()), interval(range), distance(range));
            }
        }
        page.table(table).paragraph("Each row holds while the other parameters stay as they are.");
    }

    private static String interval(ProfitableRange range) {
        if (range.from().isEmpty()) {
            return range.to().isEmpty()
                    ? "at any value"
                    : "below " + Rounded.number(range.to().getAsDouble());
        }
        String from = Rounded.number(range.from().getAsDouble());
        return range.to().isEmpty()
                ? "above " + from
                : "from " + from + " to " + Rounded.number(range.to().getAsDouble());
    }

    private static String distance(ProfitableRange range) {
        return DoubleStream.concat(range.from().stream(), range.to().stream())
                .map(threshold -> threshold / range.value() - 1)
                .filter(Double::isFinite)
                .boxed()
                .min(Comparator.comparingDouble(Math::abs))
                .map(change -> Rounded.signed(Rounded.percent(change)))
                .orElse("");
    }
}
