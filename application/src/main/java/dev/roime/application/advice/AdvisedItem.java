package dev.roime.application.advice;

import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.result.Result;
import dev.roime.domain.advice.Action;
import dev.roime.domain.fit.FitStatus;
import dev.roime.domain.notice.Notice;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The advice for one item. Immutable. */
public final class AdvisedItem {
    private final ItemDescription item;
    private final Result result;
    private final FitStatus fitStatus;
    private final List<Notice> fitNotices;
    private final Action action;
    private final String reason;
    private final Map<AdviceFigure, Double> figures;

    private AdvisedItem(Builder builder) {
        item = builder.item;
        result = builder.result;
        fitStatus = builder.fitStatus;
        fitNotices = builder.fitNotices;
        action = builder.action;
        reason = builder.reason;
        figures = new EnumMap<>(builder.figures);
    }

    /** Starts with a sound fit, a price that stays, and no figures. */
    public static Builder builder(ItemDescription item, Result result) {
        return new Builder(item, result);
    }

    /** The item as it was planned: its fitted demand, its costs, and every limit, assumed or given. */
    public ItemDescription item() {
        return item;
    }

    /** The price and the reorder rule. */
    public Result result() {
        return result;
    }

    public FitStatus fitStatus() {
        return fitStatus;
    }

    /** Those of the result's notices that are on the history and the fit, and so outlast a new plan. */
    public List<Notice> fitNotices() {
        return fitNotices;
    }

    public Action action() {
        return action;
    }

    /** Why, in one sentence. */
    public String reason() {
        return reason;
    }

    public OptionalDouble figure(AdviceFigure figure) {
        Double value = figures.get(figure);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** This advice with the item's fields edited, for {@link AdviseShop#revise}. */
    public AdvisedItem withItem(ItemDescription edited) {
        Builder copy = builder(edited, result)
                .fitStatus(fitStatus)
                .fitNotices(fitNotices)
                .action(action, reason);
        copy.figures.putAll(figures);
        return copy.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AdvisedItem that && parts().equals(that.parts());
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
        return List.of(item, result, fitStatus, fitNotices, action, reason, figures);
    }

    /** Collects the parts. */
    public static final class Builder {
        private final ItemDescription item;
        private final Result result;
        private final Map<AdviceFigure, Double> figures = new EnumMap<>(AdviceFigure.class);
        private FitStatus fitStatus = FitStatus.OK;
        private List<Notice> fitNotices = List.of();
        private Action action = Action.KEEP;
        private String reason = "";

        private Builder(ItemDescription item, Result result) {
            this.item = item;
            this.result = result;
        }

        public Builder fitStatus(FitStatus status) {
            fitStatus = status;
            return this;
        }

        public Builder fitNotices(List<Notice> notices) {
            fitNotices = List.copyOf(notices);
            return this;
        }

        public Builder action(Action action, String reason) {
            this.action = action;
            this.reason = reason;
            return this;
        }

        /** A value that is not finite leaves the figure empty. */
        public Builder figure(AdviceFigure figure, double value) {
            if (Double.isFinite(value)) {
                // Adding zero turns -0.0 into 0.0, which every store can keep.
                figures.put(figure, value + 0.0);
            }
            return this;
        }

        public Builder figure(AdviceFigure figure, OptionalDouble value) {
            return figure(figure, value.orElse(Double.NaN));
        }

        public AdvisedItem build() {
            return new AdvisedItem(this);
        }
    }
}
