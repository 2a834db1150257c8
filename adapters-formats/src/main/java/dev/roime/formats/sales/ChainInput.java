package dev.roime.formats.sales;

import dev.roime.application.sales.ChainSales;

/** What a {@link SalesInput} is, for tables that no one machine holds. */
public record ChainInput(ChainSales sales, long unreadableRows) {}
