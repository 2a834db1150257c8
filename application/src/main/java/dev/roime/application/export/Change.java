package dev.roime.application.export;

import dev.roime.domain.notice.Notice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What becomes of one decision, while that is being worked out. */
final class Change {
    final Decision decision;
    final List<Notice> notices = new ArrayList<>();
    Optional<Product> product = Optional.empty();
    Optional<BigDecimal> price = Optional.empty();
    Optional<BigDecimal> today = Optional.empty();
    Optional<ReorderRule> rule = Optional.empty();
    boolean leftOut;

    Change(Decision decision) {
        this.decision = decision;
    }

    void leaveOut(Notice reason) {
        product = Optional.empty();
        rule = Optional.empty();
        leavePrice(reason);
    }

    void leavePrice(Notice reason) {
        price = Optional.empty();
        leftOut = true;
        notices.add(0, reason);
    }

    ExportedItem result() {
        ExportedItem.Status status = leftOut
                ? ExportedItem.Status.LEFT_OUT
                : price.isPresent() || rule.isPresent() ? ExportedItem.Status.EXPORTED : ExportedItem.Status.UNCHANGED;
        return new ExportedItem(
                decision.sku(),
                status,
                number(price),
                number(today),
                number(rule.map(ReorderRule::level)),
                number(rule.map(ReorderRule::quantity)),
                notices.stream().map(Notice::code).distinct().toList(),
                Notice.messageOf(notices));
    }

    private static OptionalDouble number(Optional<BigDecimal> amount) {
        return amount.stream().mapToDouble(BigDecimal::doubleValue).findFirst();
    }
}
