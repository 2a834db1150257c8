package dev.roime.formats.internal.sales;

import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.domain.sales.SaleLine;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.domain.sales.SalesSchema.RowKind;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the numbers of a sales file's rows. */
final class LineFigures {
    private static final Set<String> REFUNDS =
            Set.of("refund", "return", "sales return", "refund receipt", "credit note", "credit memo");

    private final boolean orderLines;
    private final Cells type;
    private final Cells units;
    private final Cells price;
    private final Cells revenue;
    private final boolean revenueIsGross;
    private final Cells discount;
    private final Cells discountRate;
    private final Cells regularPrice;
    private final Cells promotion;
    private final Cells stock;
    private final Cells stockOut;
    private final Cells unitCost;
    private final Cells lineCost;
    private final Cells unusualUnits;
    private final Cells exposure;
    private final List<Cells> controls;
    private final boolean[] isEvent;

    /**
     * A row's figures.
     *
     * @param value before any discount, by which an order's discount is shared out
     * @param discount the line's own, as an amount
     */
    record Figures(SaleLine.Builder line, double value, double discount) {}

    LineFigures(Table table, SalesSchema schema) {
        Header header = table.header();
        orderLines = schema.rowKind() == RowKind.ORDER_LINE;
        Optional<Column> gross = header.column(SalesColumns.GROSS_REVENUE);
        Optional<Column> amount = gross.or(() -> header.column(SalesColumns.REVENUE));
        Optional<Column> unitPrice = header.column(SalesColumns.PRICE)
                .or(() -> header.column(SalesColumns.REGULAR_PRICE).filter(any -> amount.isEmpty()));
        Optional<Column> rate = header.column(SalesColumns.DISCOUNT_RATE);
        type = Cells.text(table, SalesColumns.LINE_TYPE);
        units = Cells.numbers(table, SalesColumns.UNITS);
        price = Cells.numbers(table, unitPrice);
        revenue = Cells.numbers(table, amount);
        revenueIsGross = gross.isPresent();
        discountRate = Cells.numbers(table, rate);
        // Where a file has both, they are the same discount.
        discount = Cells.numbers(table, header.column(SalesColumns.DISCOUNT).filter(any -> rate.isEmpty()));
        regularPrice = Cells.numbers(table, SalesColumns.REGULAR_PRICE);
        promotion = Cells.text(table, SalesColumns.PROMOTION);
        stock = Cells.numbers(table, SalesColumns.STOCK);
        stockOut = Cells.text(table, SalesColumns.STOCK_OUT);
        unitCost = Cells.numbers(table, SalesColumns.UNIT_COST);
        lineCost = Cells.numbers(table, SalesColumns.LINE_COST);
        unusualUnits = Cells.numbers(table, SalesColumns.UNUSUAL_UNITS);
        exposure = Cells.numbers(
                table, header.column(SalesColumns.EXPOSURE).filter(any -> schema.rowKind() == RowKind.CLEANED_PERIOD));
        controls = schema.controls().stream()
                .map(name -> header.hasHeading(SalesColumns.CONTROL_PREFIX + name)
                        ? SalesColumns.CONTROL_PREFIX + name
                        : name)
                .map(name -> Cells.numbers(table, Optional.of(header.request(name, Kind.NUMBER, "--control"))))
                .toList();
        isEvent = new boolean[controls.size()];
        for (int i = 0; i < isEvent.length; i++) {
            isEvent[i] = SalesColumns.isEvent(schema.controls().get(i));
        }
    }

    /** For a share that cannot exceed 1, so that a larger number is a percentage without its sign. */
    static double asShare(double value) {
        return value > 1 && value <= 100 ? value / 100 : value;
    }

    /** Throws {@link dev.roime.domain.InvalidValueException} for a cell that makes no sense. */
    Figures read(Rows rows, int row, int time) {
        double itsPrice = price.number(rows, row);
        double itsUnits = units.number(rows, row);
        boolean priced = !Double.isNaN(itsPrice);
        double amount =
                priced ? Double.NaN : price.exist() ? revenue.numberIfAny(rows, row) : revenue.number(rows, row);
        // Some systems give a refund's sign to the money alone, or only name the line's type.
        if (orderLines
                && itsUnits > 0
                && (amount < 0 || itsPrice < 0 || (type.exist() && REFUNDS.contains(type.word(rows, row))))) {
            itsUnits = -itsUnits;
        }
        SaleLine.Builder line = SaleLine.builder(time, itsUnits)
                .price(itsPrice)
                .regularPrice(regularPrice.numberIfAny(rows, row))
                .stock(stock.number(rows, row))
                .stockOut(stockOut.mark(rows, row) > 0)
                .unitCost(
                        unitCost.exist() || itsUnits == 0
                                ? unitCost.number(rows, row)
                                : Math.abs(lineCost.numberIfAny(rows, row) / itsUnits))
                .unusualUnits(unusualUnits.number(rows, row))
                .exposure(exposure.number(rows, row))
                .position(rows.line(row));
        if (revenueIsGross) {
            line.grossRevenue(amount);
        } else {
            line.netRevenue(amount);
        }
        double off = Math.abs(orderLines ? discount.number(rows, row) : discount.numberIfAny(rows, row));
        double rate = orderLines ? discountRate.number(rows, row) : discountRate.numberIfAny(rows, row);
        // A period's price is what was paid, so its discount only marks it.
        if (orderLines || !priced) {
            line.discount(off).discountRate(asShare(rate));
        }
        line.promotion(
                promotion.exist() ? promotion.mark(rows, row) : !orderLines && priced && (off > 0 || rate > 0) ? 1 : 0);
        if (!controls.isEmpty()) {
            double[] values = new double[controls.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = isEvent[i]
                        ? controls.get(i).mark(rows, row)
                        : controls.get(i).numberOrYes(rows, row);
            }
            line.controls(values);
        }
        double value = itsUnits < 0 ? 0 : priced ? itsPrice * itsUnits : amount;
        return new Figures(line, value > 0 ? value : 0, off > 0 ? off : 0);
    }
}
