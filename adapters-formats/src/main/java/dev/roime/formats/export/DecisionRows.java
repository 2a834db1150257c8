package dev.roime.formats.export;

import dev.roime.application.RoimeException;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.application.export.Decision;
import dev.roime.application.export.Decision.Amount;
import dev.roime.application.export.Decision.Text;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.NumberColumn;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.table.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns one table's rows into decisions. A cell that cannot be read refuses the file: it may be the buyer's edit. */
final class DecisionRows {
    private static final List<Term> NUMBERS = List.of(
            Term.of(Amount.PRICE.key(), Kind.MONEY, "new price"),
            Term.of(Amount.LOT_SIZE.key(), Kind.UNITS),
            Term.of(Amount.ORDER_AT.key(), Kind.UNITS),
            Term.of(Amount.CURRENT_PRICE.key(), Kind.MONEY, "today's price"),
            Term.of(Amount.ADVISED_PRICE.key(), Kind.MONEY),
            Term.of(Amount.UNIT_COST.key(), Kind.MONEY),
            Term.of("price_change", Kind.SHARE),
            Term.of("profit_rate", Kind.MONEY),
            Term.of("expense_rate", Kind.MONEY),
            Term.of("cycle_time", Kind.NUMBER));

    static final Vocabulary VOCABULARY = vocabulary();

    private final String fileName;
    private final Table table;
    private final Map<String, NumberColumn> numbers = new HashMap<>();

    DecisionRows(String fileName, Table table) {
        this.fileName = fileName;
        this.table = table;
        NUMBERS.forEach(term -> table.header()
                .column(term.name())
                .ifPresent(column -> numbers.put(term.name(), table.numbers(column))));
    }

    boolean hasSkus() {
        return table.header().column(Text.SKU.key()).isPresent();
    }

    boolean hasPrices() {
        return numbers.containsKey(Amount.PRICE.key());
    }

    boolean hasRules() {
        return numbers.containsKey(Amount.ORDER_AT.key()) && numbers.containsKey(Amount.LOT_SIZE.key());
    }

    List<Decision> readAll() {
        List<Decision> decisions = new ArrayList<>();
        for (Optional<Rows> block = table.next(); block.isPresent(); block = table.next()) {
            Rows rows = block.get();
            for (int row = 0; row < rows.size(); row++) {
                Optional<String> fault = table.overflow(rows, row);
                if (fault.isPresent()) {
                    throw refusal(rows, row, fault.get());
                }
                try {
                    decisions.add(read(rows, row));
                } catch (InvalidValueException e) {
                    throw refusal(rows, row, String.valueOf(e.getMessage()));
                }
            }
        }
        return decisions;
    }

    private Decision read(Rows rows, int row) {
        Decision.Builder decision = Decision.builder();
        for (Text text : Text.values()) {
            table.header().column(text.key()).ifPresent(column -> decision.set(text, table.text(rows, row, column)));
        }
        if (!decision.build().isDecided()) {
            return decision.build();
        }
        double advised = advisedPrice(rows, row);
        if (advised > 0 && Double.isFinite(advised)) {
            decision.set(Amount.ADVISED_PRICE, advised);
        }
        for (Amount amount : Amount.values()) {
            double value = number(amount.key(), rows, row);
            if (!Double.isNaN(value)) {
                decision.set(amount, value);
            }
        }
        return decision.build();
    }

    /** Advice tells the change that it meant. A plan tells the revenue of a cycle, which over the lot is the price. */
    private double advisedPrice(Rows rows, int row) {
        double fromChange = number(Amount.CURRENT_PRICE.key(), rows, row) * (1 + number("price_change", rows, row));
        return Double.isNaN(fromChange)
                ? (number("profit_rate", rows, row) + number("expense_rate", rows, row))
                        * number("cycle_time", rows, row)
                        / number(Amount.LOT_SIZE.key(), rows, row)
                : fromChange;
    }

    /** NaN if there is no such column, or its cell is empty. */
    private double number(String name, Rows rows, int row) {
        NumberColumn column = numbers.get(name);
        if (column == null || column.isBlank(rows, row)) {
            return Double.NaN;
        }
        double plain = column.plain(rows, row);
        return Double.isNaN(plain) ? column.quantity(rows, row).value() : plain;
    }

    private RoimeException refusal(Rows rows, int row, String reason) {
        return RoimeException.invalidInput(fileName + ", " + table.place(rows, row) + ": " + reason);
    }

    private static Vocabulary vocabulary() {
        List<Term> terms = new ArrayList<>(NUMBERS);
        for (Text text : Text.values()) {
            terms.add(text == Text.SKU ? 0 : terms.size(), Term.of(text.key(), Kind.TEXT));
        }
        return new Vocabulary(terms);
    }
}
