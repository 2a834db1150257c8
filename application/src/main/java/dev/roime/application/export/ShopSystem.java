package dev.roime.application.export;

import java.util.List;

/**
 * Outbound port: one shop system's files. Implement it to add a system, and give it to {@link ExportService}, which
 * chooses, matches, rounds and checks the decisions before the system sees them.
 */
public interface ShopSystem {
    /** In lower case, as users ask for it. */
    String name();

    /** Whether the importer's keys are only in the product export. If not, the SKUs may stand in for it. */
    default boolean needsProducts() {
        return false;
    }

    /**
     * What the export's rows sell.
     *
     * @throws dev.roime.application.RoimeException if it lacks a column that a harmless import needs
     */
    List<Product> products(ProductTable table, ExportOptions options);

    /** The files that make these changes, and the one that undoes their prices. */
    List<ImportFile> files(Changes changes);
}
