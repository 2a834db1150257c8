package dev.roime.formats.internal.sales;

import dev.roime.application.sales.ItemKey;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.Cadence;
import dev.roime.domain.fit.Timeline;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What the first rows of a sales file show of its kind, which must be known before any is summed. */
final class Survey {
    private static final int ROWS = 20_000;

    /** The survey goes on, for dates alone, until it has seen this many, which show their spacing. */
    private static final int TIMES = 6;

    /** A smaller share of rows that repeat, or that are 0, may be slips. */
    private static final double MANY = 0.05;

    private static final Set<String> ORDER_STATUSES =
            Set.of("paid", "cancelled", "canceled", "refunded", "completed", "quotation", "sales order", "shipped");

    private final Table table;
    private final ItemNames items;
    private final Optional<TimeColumn> timeColumn;
    private final Cells date;
    private final Cells units;
    private final Cells status;
    private final Cells discount;
    private final AmountSurvey amounts;

    private final Set<Integer> times = new TreeSet<>();
    private final Set<List<Object>> periods = new HashSet<>();
    private final Map<ItemKey, Integer> firstTimes = new HashMap<>();
    private final Set<ItemKey> recurring = new HashSet<>();
    private final Set<String> timesOfDay = new HashSet<>();
    private final Map<Integer, String> firstTexts = new HashMap<>();
    private final Set<Integer> varyingTexts = new HashSet<>();
    private final Map<Integer, Map<ItemKey, String>> firstDates = new HashMap<>();
    private final Set<Integer> varyingDates = new TreeSet<>();
    private int rowCount;
    private int zeros;
    private boolean hasOrderStatus;
    private boolean discountsAreAmounts;

    private Survey(Table table, ColumnMap map, List<String> by) {
        this.table = table;
        items = new ItemNames(table, by);
        Optional<Column> dates = table.header().column(SalesColumns.DATE);
        timeColumn =
                dates.map(column -> new TimeColumn(table, column, map.options().dateOrder()));
        date = Cells.text(table, dates);
        units = Cells.text(table, SalesColumns.UNITS);
        status = Cells.text(table, SalesColumns.STATUS);
        discount = Cells.text(table, SalesColumns.DISCOUNT);
        amounts = new AmountSurvey(table);
    }

    /** Reads on in the table, which is of no further use. */
    static Survey of(Table table, ColumnMap map, List<String> by) {
        Survey survey = new Survey(table, map, by);
        for (Optional<Rows> next = table.next(); next.isPresent() && survey.wantsMore(); next = table.next()) {
            for (int row = 0; row < next.get().size(); row++) {
                survey.add(next.get(), row);
            }
        }
        return survey;
    }

    Timeline timeline() {
        return timeColumn.map(TimeColumn::timeline).orElse(Timeline.NONE);
    }

    /** The spacing of the dates, if there are enough to show one. */
    Optional<Cadence> cadence() {
        return timeline() == Timeline.DATES && times.size() >= TIMES
                ? Optional.of(Cadence.of(
                        Timeline.DATES,
                        times.stream().mapToInt(Integer::intValue).toArray()))
                : Optional.empty();
    }

    /** Whether an item often has several rows for one time in one store. */
    boolean timesRepeat() {
        return timeColumn.isPresent() && rowCount - periods.size() > MANY * rowCount;
    }

    /** Whether the rows look like order lines, in a file whose headings do not tell. No order line has 0 units. */
    boolean showsOrderLines() {
        boolean daily = cadence().filter(cadence -> cadence.step() > 1).isEmpty();
        return timeline() == Timeline.DATES
                && zeros <= MANY * rowCount
                && (hasOrderStatus || (daily && (timesRepeat() || timesOfDay.size() > 2)));
    }

    /** Whether hardly any key comes back at a later time, as an item's would and an order's would not. */
    boolean keysNameOrders() {
        boolean couldRecur = timeColumn.isEmpty() ? rowCount > 1 : times.size() > 1;
        return couldRecur && recurring.size() <= MANY * firstTimes.size();
    }

    /** Whether the column at this position holds different words. Only noted where no column names the item. */
    boolean hasVaryingText(int column) {
        return varyingTexts.contains(column);
    }

    /** The headings under which an item has different dates. Only noted where no column is known to be the date. */
    List<String> unknownDates() {
        return varyingDates.stream().map(table.header().headings()::get).toList();
    }

    /** Whether every discount has a percent sign or is below 1, or many are more than their lines are worth. */
    boolean discountsAreShares() {
        return !discountsAreAmounts || amounts.discountsArePercentages();
    }

    AmountSurvey amounts() {
        return amounts;
    }

    private boolean wantsMore() {
        return rowCount < ROWS || (timeColumn.isPresent() && times.size() < TIMES);
    }

    private void add(Rows rows, int row) {
        int time;
        try {
            time = timeColumn.isPresent() ? timeColumn.get().time(rows, row) : rowCount;
        } catch (InvalidValueException reportedByTheReader) {
            return;
        }
        times.add(time);
        if (rowCount >= ROWS) {
            return;
        }
        rowCount++;
        ItemKey key = items.key(rows, row, false);
        amounts.add(key, rows, row);
        periods.add(List.of(key, items.summedStores().text(rows, row), time));
        if (firstTimes.computeIfAbsent(key, first -> time) != time) {
            recurring.add(key);
        }
        String stamp = date.text(rows, row);
        timesOfDay.add(stamp.substring(TimeColumn.withoutTimeOfDay(stamp).length()));
        zeros += isZero(units.text(rows, row)) ? 1 : 0;
        hasOrderStatus |= ORDER_STATUSES.contains(status.text(rows, row).toLowerCase(Locale.ROOT));
        String off = discount.text(rows, row);
        discountsAreAmounts |= !(off.isEmpty() || off.endsWith("%") || off.matches("0?([.,]\\d+)?"));
        if (!items.exist()) {
            noteTexts(rows, row);
        }
        if (timeColumn.isEmpty()) {
            noteDates(key, rows, row);
        }
    }

    private void noteDates(ItemKey key, Rows rows, int row) {
        if (rowCount == 1) {
            IntStream.range(0, table.header().headings().size())
                    .filter(column -> DateText.looksLikeOne(rows.text(row, column)))
                    .forEach(column -> firstDates.put(column, new HashMap<>()));
        }
        firstDates.forEach((column, byItem) -> {
            String text = rows.text(row, column);
            if (!byItem.computeIfAbsent(key, first -> text).equals(text)) {
                varyingDates.add(column);
            }
        });
    }

    private void noteTexts(Rows rows, int row) {
        for (int column = 0;
                column < Math.min(rows.width(row), table.header().headings().size());
                column++) {
            String text = rows.text(row, column);
            if (text.chars().anyMatch(Character::isLetter)
                    && !firstTexts.computeIfAbsent(column, first -> text).equals(text)) {
                varyingTexts.add(column);
            }
        }
    }

    private static boolean isZero(String number) {
        return !number.isEmpty() && number.chars().allMatch(c -> c == '0' || c == '.' || c == ',');
    }
}
