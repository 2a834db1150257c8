package dev.roime.application.export;

import dev.roime.domain.notice.Notice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a {@link ShopSystem} is to write, and where it says what it cannot. */
public final class Changes {
    private final List<Change> changes;
    private final ProductTable table;
    private final ExportOptions options;
    private final LocalDate today;
    private final List<Notice> notices = new ArrayList<>();

    /** A price to set. */
    public record Price(Product product, Decision decision, BigDecimal amount, Optional<BigDecimal> before) {}

    /** A reorder rule to set. */
    public record Reorder(Product product, Decision decision, ReorderRule rule) {}

    Changes(List<Change> changes, ProductTable table, ExportOptions options, LocalDate today) {
        this.changes = changes;
        this.table = table;
        this.options = options;
        this.today = today;
    }

    /** The prices that differ from today's, one for each key. */
    public List<Price> prices() {
        List<Price> prices = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (Change change : changes) {
            if (change.price.isPresent()
                    && keys.add(change.product.orElseThrow().key())) {
                prices.add(new Price(change.product.get(), change.decision, change.price.get(), change.today));
            }
        }
        return prices;
    }

    /** The same products at today's prices, where those are known. */
    public List<Price> undoPrices() {
        return prices().stream()
                .flatMap(price -> price.before().stream()
                        .map(old -> new Price(price.product(), price.decision(), old, Optional.of(price.amount()))))
                .toList();
    }

    public List<Reorder> rules() {
        return changes.stream()
                .flatMap(change -> change.rule.stream()
                        .map(rule -> new Reorder(change.product.orElseThrow(), change.decision, rule)))
                .toList();
    }

    public ProductTable table() {
        return table;
    }

    public ExportOptions options() {
        return options;
    }

    public LocalDate today() {
        return today;
    }

    /** Tells the user something about the whole. */
    public void notice(Notice notice) {
        notices.add(notice);
    }

    /** Takes back the rules of these products, which the system cannot find a place for. */
    public void leaveRulesOut(Set<Product> products, Notice reason) {
        for (Change change : changes) {
            if (change.rule.isPresent() && products.contains(change.product.orElseThrow())) {
                change.rule = Optional.empty();
                change.leftOut = true;
                change.notices.add(0, reason);
            }
        }
    }

    List<Notice> notices() {
        return notices;
    }
}
