package dev.roime.domain.sales;

import dev.roime.domain.InvalidValueException;
import dev.roime.domain.fit.StockTiming;
import dev.roime.domain.fit.Timeline;
import dev.roime.domain.item.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a source's rows are, and the periods that they are to be summed into. Immutable. */
public final class SalesSchema {
    /** 1 January 1970, day 0, was a Thursday. */
    private static final int WEEKDAY_OF_DAY_ZERO = 3;

    /** What one row stands for. */
    public enum RowKind {
        /** One line of one order. */
        ORDER_LINE,
        /** An item's sales in one period. */
        PERIOD,
        /** A period that has been cleaned already, so that its figures are taken as they are. */
        CLEANED_PERIOD
    }

    private final Timeline timeline;
    private final RowKind rowKind;
    private final Optional<Period> period;
    private final List<String> controls;
    private final Optional<StockTiming> stockTiming;
    private final boolean flagsPromotions;
    private final boolean datesEndPeriods;
    private final boolean writesRefundsTwice;

    private SalesSchema(Builder builder) {
        timeline = builder.timeline;
        rowKind = builder.rowKind;
        period = sumsLinesByDate() ? builder.period.or(() -> Optional.of(Period.WEEK)) : builder.period;
        controls = builder.controls;
        stockTiming = builder.stockTiming;
        flagsPromotions = builder.flagsPromotions;
        datesEndPeriods = builder.datesEndPeriods;
        writesRefundsTwice = builder.writesRefundsTwice;
    }

    public static Builder builder(Timeline timeline, RowKind rowKind) {
        return new Builder(timeline, rowKind);
    }

    public Timeline timeline() {
        return timeline;
    }

    public RowKind rowKind() {
        return rowKind;
    }

    /** The period to sum into. If empty, the rows' own. */
    public Optional<Period> period() {
        return period;
    }

    public List<String> controls() {
        return controls;
    }

    /** When stock was counted, if the source says so. */
    public Optional<StockTiming> stockTiming() {
        return stockTiming;
    }

    /** Whether the source marks its promotions, so that none need be inferred from a dip in the price. */
    public boolean flagsPromotions() {
        return flagsPromotions;
    }

    /** Whether a row's date is its period's last day, as under "week ending". */
    public boolean datesEndPeriods() {
        return datesEndPeriods;
    }

    boolean writesRefundsTwice() {
        return writesRefundsTwice;
    }

    boolean hasOrderLines() {
        return rowKind == RowKind.ORDER_LINE;
    }

    boolean sumsLinesByDate() {
        return hasOrderLines() && timeline == Timeline.DATES;
    }

    /** The first day of the {@link #period} that holds this day. Weeks start on Monday. */
    int periodStart(int day) {
        return switch (period.orElse(Period.DAY)) {
            case DAY -> day;
            case WEEK -> day - weekday(day);
            case MONTH, YEAR -> day - LocalDate.ofEpochDay(day).getDayOfMonth() + 1;
        };
    }

    /** From 0 for Monday. */
    static int weekday(int day) {
        return Math.floorMod(day + WEEKDAY_OF_DAY_ZERO, 7);
    }

    /** A time as a user would look for it: "2025-03-31" or "week 14". */
    String describe(int time) {
        return switch (timeline) {
            case DATES -> LocalDate.ofEpochDay(time).toString();
            case DAYS -> "day " + time;
            case WEEKS -> "week " + time;
            case MONTHS -> "month " + time;
            case PERIODS -> "period " + time;
            case NONE -> "period " + (time + 1);
        };
    }

    /** Collects the settings. */
    public static final class Builder {
        private final Timeline timeline;
        private final RowKind rowKind;
        private Optional<Period> period = Optional.empty();
        private List<String> controls = List.of();
        private Optional<StockTiming> stockTiming = Optional.empty();
        private boolean flagsPromotions;
        private boolean datesEndPeriods;
        private boolean writesRefundsTwice;

        private Builder(Timeline timeline, RowKind rowKind) {
            this.timeline = Objects.requireNonNull(timeline, "timeline");
            this.rowKind = Objects.requireNonNull(rowKind, "rowKind");
        }

        /** A day, a week or a month. Order lines are summed by week unless this is set. */
        public Builder period(Period period) {
            if (period == Period.YEAR) {
                throw new InvalidValueException("period", "is year, but sales are summed by day, week or month.");
            }
            this.period = Optional.of(period);
            return this;
        }

        public Builder controls(List<String> names) {
            controls = List.copyOf(names);
            return this;
        }

        public Builder stockTiming(StockTiming timing) {
            stockTiming = Optional.of(timing);
            return this;
        }

        public Builder flagsPromotions(boolean flags) {
            flagsPromotions = flags;
            return this;
        }

        public Builder datesEndPeriods(boolean end) {
            datesEndPeriods = end;
            return this;
        }

        /** Whether a refunded sale has both that status and a line that takes it back. Only the line then counts. */
        public Builder writesRefundsTwice(boolean twice) {
            writesRefundsTwice = twice;
            return this;
        }

        public SalesSchema build() {
            return new SalesSchema(this);
        }
    }
}
