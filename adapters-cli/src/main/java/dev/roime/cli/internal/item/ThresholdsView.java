package dev.roime.cli.internal.item;

import dev.roime.cli.internal.text.Page;
import dev.roime.cli.internal.text.Rounded;
import dev.roime.cli.internal.text.TextTable;
import dev.roime.domain.analysis.ProfitableRange;
import dev.roime.domain.analysis.Thresholds;
import dev.roime.domain.item.Parameter;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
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
        StringJoiner ends = new StringJoiner(" and ").setEmptyValue("at any value");
        range.from().ifPresent(from -> ends.add("above " + Rounded.limit(from, RoundingMode.CEILING)));
        range.to().ifPresent(to -> ends.add("below " + Rounded.limit(to, RoundingMode.FLOOR)));
        return ends.toString();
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
