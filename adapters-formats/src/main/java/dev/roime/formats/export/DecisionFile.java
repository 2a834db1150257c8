package dev.roime.formats.export;

import dev.roime.application.RoimeException;
import dev.roime.application.export.Decision;
import dev.roime.application.export.Decision.Amount;
import dev.roime.application.export.Decision.Text;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.text.FormulaGuard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What {@code plan} or {@code advise} wrote, in any format, as a buyer left it. A workbook's prices and reorder rules may
 * be on two sheets, and a row deleted from one of them still holds on the other.
 */
public final class DecisionFile {
    private DecisionFile() {}

    /** The file stays the caller's to close. One with a cell that cannot be read is refused, with its place. */
    public static List<Decision> read(InputFile file, ReadOptions options) {
        List<Table> tables = Table.openAll(file, options, DecisionRows.VOCABULARY);
        try {
            List<DecisionRows> sheets = tables.stream()
                    .map(table -> new DecisionRows(file.name(), table))
                    .filter(sheet -> sheet.hasSkus() && (sheet.hasPrices() || sheet.hasRules()))
                    .toList();
            if (sheets.isEmpty()) {
                throw RoimeException.invalidInput(file.name() + " holds no decisions. It needs the column sku, with"
                        + " price or with order_at and lot_size, as plan and advise write them.");
            }
            if (sheets.stream().filter(DecisionRows::hasPrices).count() > 1
                    || sheets.stream().filter(DecisionRows::hasRules).count() > 1) {
                throw RoimeException.invalidInput(file.name() + " has prices or reorder rules on more than one sheet."
                        + " Delete the others, or choose one with --sheet.");
            }
            return sheets.size() == 1
                    ? sheets.get(0).readAll()
                    : join(sheets.get(0).readAll(), sheets.get(1).readAll());
        } finally {
            tables.forEach(Table::close);
        }
    }

    /** The decisions as a file that {@link #read} takes back unchanged. */
    public static String csv(List<Decision> decisions) {
        ImportCsv csv = new ImportCsv(Stream.concat(
                        Arrays.stream(Text.values()).map(Text::key),
                        Arrays.stream(Amount.values()).map(Amount::key))
                .toList());
        for (Decision decision : decisions) {
            List<String> cells = new ArrayList<>();
            for (Text text : Text.values()) {
                cells.add(FormulaGuard.add(decision.get(text)));
            }
            for (Amount amount : Amount.values()) {
                cells.add(decision.get(amount).stream()
                        .mapToObj(Double::toString)
                        .findFirst()
                        .orElse(""));
            }
            csv.addAll(cells);
        }
        return csv.exact();
    }

    /** A row that has no single partner stays as it is, so a SKU that stands twice is still seen to. */
    private static List<Decision> join(List<Decision> first, List<Decision> second) {
        List<Decision> joined = new ArrayList<>(first);
        Map<List<String>, Integer> unjoined = new HashMap<>();
        for (int i = 0; i < first.size(); i++) {
            unjoined.putIfAbsent(identity(first.get(i)), i);
        }
        for (Decision other : second) {
            Integer partner = unjoined.remove(identity(other));
            if (partner == null) {
                joined.add(other);
            } else {
                joined.set(partner, merged(joined.get(partner), other));
            }
        }
        return joined;
    }

    private static List<String> identity(Decision decision) {
        return List.of(decision.sku(), decision.get(Text.LOCATION));
    }

    private static Decision merged(Decision one, Decision other) {
        if (one.isDecided() != other.isDecided()) {
            return one.isDecided() ? one : other;
        }
        Decision.Builder both = other.toBuilder();
        for (Text text : Text.values()) {
            both.set(text, one.get(text));
        }
        for (Amount amount : Amount.values()) {
            one.get(amount).ifPresent(value -> both.set(amount, value));
        }
        return both.build();
    }
}
