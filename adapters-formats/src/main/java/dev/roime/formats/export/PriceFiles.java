package dev.roime.formats.export;

import dev.roime.application.export.Changes;
import dev.roime.application.export.ImportFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the new prices and today's in one way, so that the second file undoes exactly the first. */
final class PriceFiles {
    private PriceFiles() {}

    /** Returns a list to add the system's other files to. */
    static List<ImportFile> of(Changes changes, String instructions, Function<List<Changes.Price>, ImportCsv> layout) {
        List<ImportFile> files = new ArrayList<>();
        files.add(layout.apply(changes.prices()).forImporter(ImportFile.PRICES, instructions, changes));
        files.add(layout.apply(changes.undoPrices())
                .forImporter(
                        ImportFile.UNDO_PRICES, "Import it as you did prices.csv to restore today's prices.", changes));
        return files;
    }

    /** The layout of a key and a price. */
    static Function<List<Changes.Price>, ImportCsv> keyed(String keyHeading, String priceHeading) {
        return prices -> {
            ImportCsv csv = new ImportCsv(keyHeading, priceHeading);
            prices.forEach(price -> csv.add(price.product().key(), price.amount()));
            return csv;
        };
    }
}
