package dev.roime.formats.internal.sales;

import dev.roime.application.RoimeException;
import dev.roime.domain.fit.Cadence;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesNotice;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.SalesSchema.RowKind;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a sales file is, decided from its headings and its first rows.
 *
 * @param columns with the vague headings settled
 */
public record SalesShape(ColumnMap columns, SalesSchema schema) {
    /** Headings that as often belong to the order as to the item. */
    private static final Set<String> VAGUE_KEYS = Set.of("id", "name", "code");

    private static final Pattern SALES_IN_MONEY = Pattern.compile("(?i)sales\\W*(\\p{Sc}|usd|eur|gbp)\\W*");
    private static final Pattern PERIOD_END = Pattern.compile("(week|month|period)end.*|enddate");

    /**
     * Decides, or asks.
     *
     * @throws RoimeException if a column is missing, or none is known to name the item though the file seems to hold several
     */
    public static SalesShape of(ColumnMap given, List<String> by, List<String> controls, Optional<Period> period) {
        checkLayout(given);
        ColumnMap map = withPlainHeadingsSettled(given);
        try (Table table = map.open(notice -> {})) {
            Header header = table.header();
            Survey survey = Survey.of(table, map, by);
            Optional<ColumnMap> better = reconsidered(map, header, survey, by)
                    .or(() -> withDateFound(map, header, survey))
                    .or(() -> withPriceBeforeDiscounts(map, header, survey))
                    .or(() -> asTotal(map, header, SalesColumns.PRICE, SalesColumns.REVENUE)
                            .filter(any -> survey.amounts().pricesAreTotals()))
                    .or(() -> asTotal(map, header, SalesColumns.UNIT_COST, SalesColumns.LINE_COST)
                            .filter(any -> survey.amounts().costsAreTotals()));
            if (better.isPresent()) {
                return of(better.get(), by, controls, period);
            }
            checkColumns(map, header);
            checkTotals(map, header, survey);
            checkUnits(map, header, survey);
            if (by.isEmpty()) {
                checkItemColumn(map, header, survey, controls);
            }
            return new SalesShape(map, schema(map, header, survey, controls, period));
        }
    }

    /** Settles the headings whose spelling, and not their letters alone, shows what they are. */
    public static ColumnMap withPlainHeadingsSettled(ColumnMap given) {
        ColumnMap map = given;
        for (String heading : given.header().headings()) {
            // Its letters are those of "week end", a date.
            if (heading.strip().equalsIgnoreCase("weekend") && !heading.contains("kE")) {
                map = map.assuming(heading, "");
            } else if (SALES_IN_MONEY.matcher(heading).matches()) {
                map = map.assuming(heading, SalesColumns.REVENUE);
            }
        }
        return map;
    }

    private static Optional<ColumnMap> reconsidered(ColumnMap map, Header header, Survey survey, List<String> by) {
        Optional<String> key = unexplained(map, header, SalesColumns.SKU)
                .or(() -> unexplained(map, header, SalesColumns.NAME)
                        .filter(name -> header.column(SalesColumns.SKU).isEmpty()))
                .filter(heading -> by.isEmpty() && VAGUE_KEYS.contains(Spelling.letters(heading)));
        if (key.isPresent() && survey.keysNameOrders()) {
            // An id of its own for each row may as well number the periods of one item.
            return Optional.of(map.assuming(key.get(), ""));
        }
        return unexplained(map, header, SalesColumns.DISCOUNT)
                .filter(heading -> Spelling.letters(heading).equals(SalesColumns.DISCOUNT)
                        && survey.discountsAreShares()
                        && header.column(SalesColumns.DISCOUNT_RATE).isEmpty())
                .map(heading -> map.assuming(heading, SalesColumns.DISCOUNT_RATE));
    }

    /** The map with a figure for one unit taken for that of the whole row, unless the file has one. */
    private static Optional<ColumnMap> asTotal(ColumnMap map, Header header, String forOne, String total) {
        return unexplained(map, header, forOne)
                .filter(heading -> header.column(total).isEmpty())
                .map(heading -> map.explained(Map.of(heading, total)));
    }

    /** Where only the total shows a discount, the unit price is the regular one. */
    private static Optional<ColumnMap> withPriceBeforeDiscounts(ColumnMap map, Header header, Survey survey) {
        boolean hidden = survey.amounts().totalsHideDiscounts()
                && (hasOrders(map, header) || survey.showsOrderLines())
                && Stream.of(
                                SalesColumns.DISCOUNT,
                                SalesColumns.DISCOUNT_RATE,
                                SalesColumns.ORDER_DISCOUNT,
                                SalesColumns.REGULAR_PRICE,
                                SalesColumns.GROSS_REVENUE)
                        .allMatch(name -> header.column(name).isEmpty());
        return unexplained(map, header, SalesColumns.PRICE)
                .filter(heading -> hidden)
                .map(heading -> map.explained(Map.of(heading, SalesColumns.REGULAR_PRICE)));
    }

    /** Rows with dates under an unknown heading must not pass for undated periods. */
    private static Optional<ColumnMap> withDateFound(ColumnMap map, Header header, Survey survey) {
        List<String> dates = survey.unknownDates().stream()
                .filter(heading -> !heading.isBlank()
                        && !map.isExplained(heading)
                        && header.meaningOf(heading).isEmpty())
                .toList();
        if (dates.size() > 1) {
            throw RoimeException.invalidInput(Notice.about(ReadCode.MISSING_COLUMNS, SalesColumns.DATE)
                    .remedy("column", dates.get(0) + "=" + SalesColumns.DATE)
                    .verbatim("Which column of " + map.fileName() + " has the date of the sale? It could be "
                            + alternatives(dates.stream()) + "."));
        }
        return dates.stream().findFirst().map(heading -> map.explained(Map.of(heading, SalesColumns.DATE)));
    }

    private static Optional<String> unexplained(ColumnMap map, Header header, String name) {
        return header.column(name).map(Column::heading).filter(heading -> !map.isExplained(heading));
    }

    private static List<String> missingColumns(ColumnMap map, Header header) {
        List<String> missing = new ArrayList<>();
        if (Stream.of(SalesColumns.PRICE, SalesColumns.REVENUE, SalesColumns.GROSS_REVENUE, SalesColumns.REGULAR_PRICE)
                .allMatch(name -> header.column(name).isEmpty())) {
            missing.add(SalesColumns.PRICE);
        }
        if (header.column(SalesColumns.UNITS).isEmpty()) {
            missing.add(SalesColumns.UNITS);
        }
        if (header.column(SalesColumns.DATE).isEmpty() && hasOrders(map, header)) {
            missing.add(SalesColumns.DATE);
        }
        return missing;
    }

    private static void checkLayout(ColumnMap map) {
        map.layout()
                .ifPresent(layout -> layout.objection().ifPresent(reason -> {
                    throw RoimeException.invalidInput(Notice.about(SalesNotice.NO_ITEM_HISTORY)
                            .verbatim(map.fileName() + " is " + layout.name() + ", which is no history of items. "
                                    + reason));
                }));
    }

    private static void checkColumns(ColumnMap map, Header header) {
        List<String> missing = missingColumns(map, header);
        Optional<Layout> ofProducts = Layouts.PRODUCTS.stream()
                .filter(layout -> layout.matches(map.header()))
                .findFirst();
        if (!missing.isEmpty()
                && ofProducts.isPresent()
                && header.column(SalesColumns.DATE).isEmpty()) {
            throw RoimeException.invalidInput(Notice.about(SalesNotice.NO_ITEM_HISTORY)
                    .verbatim(map.fileName() + " is " + ofProducts.get().name()
                            + ", which is no history of items. Give it as the product list, beside the order lines."));
        }
        if (!missing.isEmpty()) {
            throw RoimeException.invalidInput(Notice.about(ReadCode.MISSING_COLUMNS.key(), missing)
                    .remedy("column", "THEIRS=" + missing.get(0))
                    .verbatim(map.fileName() + " has no column for " + String.join(" or ", missing)
                            + ". A sales history needs units, and price or revenue, and usually sku and date."));
        }
    }

    private static void checkTotals(ColumnMap map, Header header, Survey survey) {
        Optional<String> total = unexplained(map, header, SalesColumns.REVENUE);
        if (total.isPresent()
                && survey.amounts().totalsAreOfOrders()
                && header.column(SalesColumns.PRICE)
                        .or(() -> header.column(SalesColumns.GROSS_REVENUE))
                        .isEmpty()) {
            throw RoimeException.invalidInput(Notice.about(ReadCode.MISSING_COLUMNS, SalesColumns.PRICE)
                    .remedy("column", "THEIRS=" + SalesColumns.PRICE)
                    .verbatim("In " + map.fileName() + ", " + Spelling.quote(total.get())
                            + " is the total of the whole order. Each line needs its own price or amount."));
        }
    }

    private static void checkUnits(ColumnMap map, Header header, Survey survey) {
        unexplained(map, header, SalesColumns.UNITS)
                .filter(heading -> Spelling.letters(heading).equals("sales")
                        && survey.amounts().unitsAreMoney())
                .ifPresent(heading -> {
                    throw RoimeException.invalidInput(
                            Notice.about(ReadCode.MISSING_COLUMNS, SalesColumns.UNITS)
                                    .remedy("column", "THEIRS=" + SalesColumns.UNITS)
                                    .verbatim(
                                            "In " + map.fileName() + ", " + Spelling.quote(heading)
                                                    + " is money: the price times a whole number. A sales history needs the units sold."));
                });
    }

    /** Rows that one item cannot account for, beside a column that might tell them apart, are not pooled. */
    private static void checkItemColumn(ColumnMap map, Header header, Survey survey, List<String> controls) {
        if (header.column(SalesColumns.SKU)
                .or(() -> header.column(SalesColumns.NAME))
                .isPresent()) {
            return;
        }
        List<String> headings = header.headings();
        boolean undated = survey.timeline() == Timeline.NONE;
        boolean lines = hasOrders(map, header) || survey.timesRepeat() || survey.showsOrderLines();
        List<Integer> candidates = IntStream.range(0, headings.size())
                .filter(index -> isFree(headings.get(index), map, header, controls, undated))
                .filter(index -> lines || (undated && survey.hasVaryingText(index)))
                .boxed()
                .toList();
        if (!candidates.isEmpty()) {
            int likeliest = candidates.stream()
                    .filter(survey::hasVaryingText)
                    .findFirst()
                    .orElse(candidates.get(0));
            throw RoimeException.invalidInput(Notice.about(SalesNotice.ITEM_COLUMN_UNKNOWN, "by")
                    .remedy("by", headings.get(likeliest))
                    .verbatim("Which column of " + map.fileName() + " names the item? It could be "
                            + alternatives(candidates.stream().map(headings::get))
                            + ". If all rows are one item's, ignore "
                            + (candidates.size() == 1 ? "that column." : "those columns.")));
        }
    }

    private static String alternatives(Stream<String> headings) {
        return headings.map(Spelling::quote).collect(Collectors.joining(" or "));
    }

    /** Without dates, the rows of stores cannot be summed, so a store may be what tells series apart. */
    private static boolean isFree(
            String heading, ColumnMap map, Header header, List<String> controls, boolean undated) {
        Optional<String> ours = header.meaningOf(heading);
        return !heading.isBlank()
                && !map.isExplained(heading)
                && controls.stream()
                        .noneMatch(control -> map.header().find(control).equals(Optional.of(heading)))
                && ours.filter(name -> !(undated && name.equals(SalesColumns.STORE))
                                && !name.equals(SalesColumns.CATEGORY)
                                && !name.equals(SalesColumns.LINE_TYPE))
                        .isEmpty();
    }

    /** Whether the headings alone show that the rows are order lines. */
    public static boolean hasOrders(ColumnMap map, Header header) {
        return map.layout().isPresent() || header.column(SalesColumns.ORDER).isPresent();
    }

    private static SalesSchema schema(
            ColumnMap map, Header header, Survey survey, List<String> controls, Optional<Period> period) {
        boolean lines =
                hasOrders(map, header) || (header.column(SalesColumns.STOCK).isEmpty() && survey.showsOrderLines());
        RowKind kind = header.column(SalesColumns.UNUSUAL_UNITS).isPresent()
                ? RowKind.CLEANED_PERIOD
                : lines ? RowKind.ORDER_LINE : RowKind.PERIOD;
        SalesSchema.Builder schema = SalesSchema.builder(survey.timeline(), kind)
                .controls(controls)
                .writesRefundsTwice(survey.amounts().writesRefundsTwice())
                .flagsPromotions(header.column(SalesColumns.PROMOTION).isPresent())
                .datesEndPeriods(header.column(SalesColumns.DATE)
                        .filter(date -> PERIOD_END
                                .matcher(Spelling.letters(date.heading()))
                                .matches())
                        .isPresent());
        header.column(SalesColumns.STOCK)
                .flatMap(stock -> SalesColumns.stockTiming(stock.heading()))
                .ifPresent(schema::stockTiming);
        // Lines that are dated only by their month have no weeks.
        period.or(() -> survey.cadence()
                        .flatMap(Cadence::period)
                        .filter(own -> kind == RowKind.ORDER_LINE && own == Period.MONTH))
                .ifPresent(schema::period);
        return schema.build();
    }
}
