package dev.roime.formats.catalog;

import dev.roime.application.catalog.CatalogEntry;
import dev.roime.application.catalog.FitRemarks;
import dev.roime.application.catalog.ItemDescription;
import dev.roime.application.catalog.ItemField;
import dev.roime.application.catalog.ItemField.Kind;
import dev.roime.domain.InvalidValueException;
import dev.roime.domain.item.Period;
import dev.roime.formats.internal.grid.Rows;
import dev.roime.formats.internal.item.FieldNames;
import dev.roime.formats.internal.item.FieldValues;
import dev.roime.formats.internal.item.Keywords;
import dev.roime.formats.internal.table.Column;
import dev.roime.formats.internal.table.Header;
import dev.roime.formats.internal.table.NumberColumn;
import dev.roime.formats.internal.table.Table;
import dev.roime.formats.internal.table.Term;
import dev.roime.formats.internal.table.Vocabulary;
import dev.roime.formats.internal.value.Quantity;
import dev.roime.formats.internal.value.Unit;
import dev.roime.formats.output.FitReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a table's rows into catalogue entries. Thread-safe. */
final class EntryReader {

    private static final Pattern CODE = Pattern.compile("\\w+");

    static final Vocabulary VOCABULARY = new Vocabulary(Stream.concat(
                    Arrays.stream(ItemField.values()).map(FieldNames::term),
                    FitReport.OWN_COLUMNS.stream().map(name -> Term.of(name, Kind.TEXT)))
            .toList());

    private record TextField(ItemField field, Column column) {}

    private record NumberField(ItemField field, NumberColumn column) {}

    private final Table table;
    private final FieldValues defaults;
    private final TextField[] texts;
    private final NumberField[] numbers;
    private final Optional<NumberColumn> discounts;

    private final Optional<Column> fitStatus;
    private final Optional<Column> message;
    private final Optional<Column> codes;

    /** The messages of advice are about decisions that are now made anew. */
    private final boolean isPlanned;

    EntryReader(Table table, FieldValues defaults) {
        this.table = table;
        this.defaults = defaults;
        Header header = table.header();
        List<TextField> textFields = new ArrayList<>();
        List<NumberField> numberFields = new ArrayList<>();
        for (ItemField field : ItemField.values()) {
            columnOf(field, header).ifPresent(column -> {
                if (field.kind() == Kind.TEXT) {
                    textFields.add(new TextField(field, column));
                } else {
                    numberFields.add(new NumberField(field, table.numbers(column)));
                }
            });
        }
        texts = textFields.toArray(TextField[]::new);
        numbers = numberFields.toArray(NumberField[]::new);

        fitStatus = header.column(FitReport.STATUS);
        message = header.column(FitReport.MESSAGE);
        codes = header.column("notices");
        isPlanned = header.hasHeading("objective");
        discounts = header.column(ItemField.DISCOUNTS.key())
                .map(column -> table.numbers(new Column(
                        column.index(), column.heading(), Term.of(column.term().name(), Kind.MONEY), Unit.NONE)));
    }

    /** The field's column. A name that is all that identifies the items is their SKU. */
    static Optional<Column> columnOf(ItemField field, Header header) {
        if (header.column(ItemField.SKU.key()).isEmpty() && (field == ItemField.SKU || field == ItemField.NAME)) {
            return field == ItemField.SKU ? header.column(ItemField.NAME.key()) : Optional.empty();
        }
        return header.column(field.key());
    }

    List<CatalogEntry> read(Rows rows) {
        List<CatalogEntry> entries = new ArrayList<>(rows.size());
        ItemDescription.Builder item = ItemDescription.builder();
        for (int row = 0; row < rows.size(); row++) {
            entries.add(read(rows, row, item.clear()));
        }
        return entries;
    }

    private CatalogEntry read(Rows rows, int row, ItemDescription.Builder item) {
        ItemDescription description = null;
        try {
            readTexts(rows, row, item);
            Optional<String> overflow = table.overflow(rows, row);
            if (overflow.isPresent()) {
                return invalid(rows, row, item.build(), overflow.get());
            }
            readNumbers(rows, row, item);
            if (fitStatus.isEmpty()) {
                description = defaults.fill(item.build());
                return new CatalogEntry.Valid(description, description.toItem());
            }
            FitRemarks remarks = remarks(rows, row);
            // Before the defaults, which could only fail on what the fit left out.
            Optional<CatalogEntry> unfitted =
                    remarks.withoutDemand(item.build(), problem -> table.place(rows, row) + ": " + problem);
            if (unfitted.isPresent()) {
                return unfitted.get();
            }
            description = defaults.fill(item.build());
            return new CatalogEntry.Valid(description, description.toItem(), isPlanned ? List.of() : remarks.notices());
        } catch (InvalidValueException e) {
            return invalid(rows, row, description == null ? item.build() : description, String.valueOf(e.getMessage()));
        }
    }

    private FitRemarks remarks(Rows rows, int row) {
        Function<Optional<Column>, String> text =
                column -> column.map(found -> table.text(rows, row, found)).orElse("");
        return new FitRemarks(
                text.apply(fitStatus),
                CODE.matcher(text.apply(codes))
                        .results()
                        .map(MatchResult::group)
                        .toList(),
                text.apply(message));
    }

    private void readTexts(Rows rows, int row, ItemDescription.Builder item) {
        for (TextField text : texts) {
            item.set(text.field(), Keywords.tidy(text.field(), table.text(rows, row, text.column())));
        }
        if (discounts.isPresent() && !discounts.get().isBlank(rows, row)) {
            item.set(ItemField.DISCOUNTS, DiscountText.plain(rows, row, discounts.get()));
        }
    }

    /** Goes on after a bad cell, so that an invalid entry keeps all that can be read, then throws for the first. */
    private void readNumbers(Rows rows, int row, ItemDescription.Builder item) {
        InvalidValueException firstFault = null;
        for (NumberField number : numbers) {
            NumberColumn column = number.column();
            if (column.isBlank(rows, row)) {
                continue;
            }
            try {
                double plain = column.plain(rows, row);
                item.set(
                        number.field(),
                        Double.isNaN(plain) ? convert(column.quantity(rows, row), number.field(), item) : plain);
            } catch (InvalidValueException e) {
                firstFault = firstFault == null ? e : firstFault;
            }
        }
        if (firstFault != null) {
            throw firstFault;
        }
    }

    private double convert(Quantity quantity, ItemField field, ItemDescription.Builder item) {
        return quantity.period().isEmpty()
                ? quantity.value()
                : quantity.in(
                        item.build().text(ItemField.PERIOD).or(defaults::period).map(Period::parse), field);
    }

    private CatalogEntry invalid(Rows rows, int row, ItemDescription description, String reason) {
        return new CatalogEntry.Invalid(description, table.place(rows, row) + ": " + reason);
    }
}
