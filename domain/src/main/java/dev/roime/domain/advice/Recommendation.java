package dev.roime.domain.advice;

import dev.roime.domain.notice.Notice;
import dev.roime.domain.objective.Outcome;
import dev.roime.domain.objective.OutcomeCode;
import dev.roime.domain.objective.Status;
import dev.roime.domain.policy.Evaluation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What to do with one item, and what that gains over today. Immutable. */
public final class Recommendation {
    private final Move move;
    private final Outcome outcome;
    private final Attribution.Share share;
    private final Optional<Hold> hold;

    Recommendation(Move move, Outcome outcome, Attribution.Share share, Optional<Hold> hold) {
        this.move = move;
        this.outcome = outcome;
        this.share = share;
        this.hold = hold;
    }

    public Action action() {
        if (move.planned().isEmpty()) {
            return outcome.status() == Status.EXCLUDED || outcome.status() == Status.UNPROFITABLE
                    ? Action.STOP
                    : Action.KEEP;
        }
        if (!move.changesPrice()) {
            return Action.KEEP;
        }
        return move.price() > move.prospect().currentPrice() ? Action.RAISE : Action.LOWER;
    }

    /** The price and the reorder rule. An item that sells at a loss has its least bad policy. */
    public Outcome outcome() {
        Outcome noted = loss().isPresent() && move.planned().isPresent() ? withoutBreakEven() : outcome;
        if (hold.equals(Optional.of(Hold.NO_ALLOWED_PRICE))) {
            noted = noted.noting(
                    Notice.about(PricingNotice.NO_ALLOWED_PRICE, "price").verbatim(Hold.NO_ALLOWED_PRICE.reason()));
        }
        noted = loss().map(noted::noting).orElse(noted);
        return fullerShelf().map(noted::noting).orElse(noted);
    }

    /** The best ordering at today's price. */
    public Optional<Evaluation> today() {
        return move.today();
    }

    /** Units sold per period once all the advice is taken. */
    public OptionalDouble expectedDemand() {
        return move.planned().stream().mapToDouble(move::sales).findFirst();
    }

    /** The profit per period that this item's change brings the whole shop. */
    public Gain gain() {
        return share.gain();
    }

    /** The margin that similar items lose for each further unit that this one sells. */
    public double rivalCharge() {
        return share.rivalCharge();
    }

    /** Why, in one sentence. */
    public String reason() {
        return switch (action()) {
            case RAISE, LOWER -> Reasons.forChange(move);
            case STOP -> "The money earns more on other items.";
            case KEEP ->
                hold.filter(reason -> move.planned().isPresent())
                        .map(Hold::reason)
                        .orElseGet(() -> Reasons.forKeeping(move));
        };
    }

    /** The notice of the loss says the same in a buyer's words. */
    private Outcome withoutBreakEven() {
        List<Notice> others = outcome.notices().stream()
                .filter(notice -> !notice.is(OutcomeCode.NO_PROFIT))
                .toList();
        return new Outcome(outcome.status(), outcome.evaluation(), outcome.binding(), Notice.messageOf(others), others);
    }

    private Optional<Notice> fullerShelf() {
        return move.shelfLift().stream()
                .filter(lift -> move.planned().isPresent())
                .mapToObj(lift -> Notice.about(PricingNotice.FULLER_SHELF, "stock_elasticity", "max_stock")
                        .figure("lift", lift)
                        .remedy("stock_elasticity", "0")
                        .saying("The rule keeps the shelf fuller than usual, and counts on {lift:percent} more sales"
                                + " from that. The history cannot prove it, so raise the stock in steps."))
                .findFirst();
    }

    private Optional<Notice> loss() {
        return move.today()
                .filter(today -> today.profitRate() < 0)
                .map(today -> Notice.about(PricingNotice.SELLS_AT_A_LOSS, "current_price", "unit_cost")
                        .figure("profit_rate", today.profitRate())
                        .saying(
                                today.grossMarginRate() <= 0
                                        ? "At today's price it sells for less than it costs."
                                        : "At today's price its margin does not pay for ordering and holding it."));
    }
}
