package dev.roime.formats.fit;

import dev.roime.application.RoimeException;
import dev.roime.application.fit.SalesHistory;
import dev.roime.application.sales.ShopHistory;
import dev.roime.domain.fit.SalesSeries;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.sales.SalesInput;
import dev.roime.formats.sales.SalesReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A sales history, read from a CSV, TSV, XLSX or JSON file as people save them. {@link SalesReader} also takes a product
 * list, and keeps what is known of each item as a whole.
 *
 * @param unreadableRows how many rows were left out because a cell made no sense. A notice names the first few
 */
public record SalesFile(SalesHistory history, long unreadableRows) {
    /**
     * Reads the file, and cleans its periods. It stays the caller's to close.
     *
     * @param by the columns that together name an item; none means the SKU
     * @param controls columns of other things that move sales
     * @throws RoimeException if the file cannot be read, is ambiguous, lacks a column or has no readable row
     */
    public static SalesFile read(InputFile file, ReadOptions options, List<String> by, List<String> controls) {
        SalesInput input =
                SalesReader.builder().by(by).controls(controls).build().read(file, Optional.empty(), options);
        ShopHistory cleaned = input.sales().clean();
        cleaned.notices().forEach(options::notice);
        Map<String, SalesSeries> items = new LinkedHashMap<>();
        cleaned.items().forEach(item -> items.put(item.sku(), item.series()));
        return new SalesFile(new SalesHistory(items, cleaned.stockTiming()), input.unreadableRows());
    }
}
