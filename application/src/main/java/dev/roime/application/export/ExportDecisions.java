package dev.roime.application.export;

import java.util.List;
import java.util.Optional;

/** Inbound port: the import files for a shop's system. It is for calling, not for implementing. */
public interface ExportDecisions {
    /**
     * An item that cannot be exported safely is left out and named. A request that is doubtful as a whole is refused
     * with a {@code RoimeException} whose notice names the option that settles it.
     *
     * @param products the system's own product export, which has its keys and today's prices
     */
    ExportAnswer export(List<Decision> decisions, Optional<ProductTable> products, ExportOptions options);
}
