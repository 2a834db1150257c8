package dev.roime.application.advice;

import dev.roime.application.plan.Totals;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.domain.notice.Notice;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What advice says of the shop as a whole. Immutable. */
public final class AdviceSummary {
    /** The name of the totals at today's prices. */
    public static final String TODAY = "today";

    private final Optional<Period> period;
    private final Totals today;
    private final List<Totals> plans;
    private final TotalGain gain;
    private final List<Setting> settings;
    private final Optional<Notice> accuracy;
    private final List<Notice> notices;

    /** Profit per period over today's prices, the range that holds it with a chance of 80%, and the chance that it is above 0. */
    public record TotalGain(double expected, double low, double high, double chance) {}

    /**
     * Something that the advice rests on.
     *
     * @param option the option that changes it, named as a column is
     * @param value as one would type it; empty where it differs by item
     * @param assumed false if the user gave it
     */
    public record Setting(String option, String value, boolean assumed, String meaning) {}

    private AdviceSummary(Builder builder) {
        period = builder.period;
        today = builder.today;
        plans = builder.plans;
        gain = builder.gain;
        settings = builder.settings;
        accuracy = builder.accuracy;
        notices = builder.notices;
    }

    /** Starts with the totals at today's prices, and those of {@link #plans}. */
    public static Builder builder(Totals today, List<Totals> plans, TotalGain gain) {
        return new Builder(today, plans, gain);
    }

    /** The period of the totals, if it has a name. */
    public Optional<Period> period() {
        return period;
    }

    /** Today's prices, each with its best ordering. */
    public Totals today() {
        return today;
    }

    /** The advice; then the most profit and the best return within the same limits, however small or unsure a change. */
    public List<Totals> plans() {
        return plans;
    }

    public Totals advised() {
        return plans.get(0);
    }

    public TotalGain gain() {
        return gain;
    }

    public List<Setting> settings() {
        return settings;
    }

    /** How well the fit predicted the last periods when it had not seen them, if the history is long enough to tell. */
    public Optional<Notice> accuracy() {
        return accuracy;
    }

    /** On the files, the fit and the plan, each kind once. */
    public List<Notice> notices() {
        return notices;
    }

    /** This summary with other notices before its own, such as those of a file's reader. */
    public AdviceSummary after(List<Notice> earlier) {
        return builder(today, plans, gain)
                .period(period)
                .settings(settings)
                .accuracy(accuracy)
                .notices(Stream.concat(earlier.stream(), notices.stream()).toList())
                .build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AdviceSummary that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }

    private List<Object> parts() {
        return List.of(period, today, plans, gain, settings, accuracy, notices);
    }

    /** Collects the parts. */
    public static final class Builder {
        private final Totals today;
        private final List<Totals> plans;
        private final TotalGain gain;
        private Optional<Period> period = Optional.empty();
        private List<Setting> settings = List.of();
        private Optional<Notice> accuracy = Optional.empty();
        private List<Notice> notices = List.of();

        private Builder(Totals today, List<Totals> plans, TotalGain gain) {
            if (plans.isEmpty()) {
                throw new InvalidValueException("plans", "is empty, but must start with the totals of the advice.");
            }
            this.today = today;
            this.plans = List.copyOf(plans);
            this.gain = gain;
        }

        public Builder period(Optional<Period> period) {
            this.period = period;
            return this;
        }

        public Builder settings(List<Setting> settings) {
            this.settings = List.copyOf(settings);
            return this;
        }

        public Builder accuracy(Optional<Notice> accuracy) {
            this.accuracy = accuracy;
            return this;
        }

        public Builder notices(List<Notice> notices) {
            this.notices = List.copyOf(notices);
            return this;
        }

        public AdviceSummary build() {
            return new AdviceSummary(this);
        }
    }
}
