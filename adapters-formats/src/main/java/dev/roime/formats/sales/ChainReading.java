package dev.roime.formats.sales;

import dev.roime.application.RoimeException;
import dev.roime.application.sales.ChainSales;
import dev.roime.application.sales.Product;
import dev.roime.application.sales.SalesBatch;
import dev.roime.domain.dataset.Dataset;
import dev.roime.domain.dataset.Placed;
import dev.roime.domain.notice.Notice;
import dev.roime.domain.sales.SalesSchema;
import dev.roime.formats.input.InputFile;
import dev.roime.formats.input.ReadCode;
import dev.roime.formats.input.ReadOptions;
import dev.roime.formats.input.SplitTable;
import dev.roime.formats.input.SplitTable.Block;
import dev.roime.formats.internal.sales.ColumnMap;
import dev.roime.formats.internal.sales.ProductRows;
import dev.roime.formats.internal.sales.SalesColumns;
import dev.roime.formats.internal.sales.SalesRows;
import dev.roime.formats.internal.sales.SalesShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides from the first rows of split tables what they are, and then reads each block as a file of that kind. */
final class ChainReading {
    private static final int SAMPLE_ROWS = 20_000;
    private static final int SAMPLE_DATES = 2_000;

    private ChainReading() {}

    private record ReadSales(SalesBatch batch, SalesRows.Counts counts) {}

    private record ReadProducts(List<Placed<Product>> products, ProductRows.Counts counts) {}

    static ChainInput read(SalesReader reader, SplitTable sales, Optional<SplitTable> products, ReadOptions options) {
        ReadOptions quiet = options.withoutNotices();
        int dateColumn = checkHeadings(reader, sales, products, quiet);
        Block sample = Block.sampleOf(sales, sample(sales, dateColumn));
        Optional<Block> listSample = products.map(list -> Block.sampleOf(list, list.firstRows(SAMPLE_ROWS)));
        SalesReader.Layout layout = reader.layout(InputFile.of(sample), listSample.map(InputFile::of), options);

        Optional<Dataset<ReadProducts>> listed =
                products.map(list -> readProducts(reader, layout, list, listSample.orElseThrow(), quiet));
        long unreadable = listed.map(blocks ->
                        reader.withProducts(layout.products().orElseThrow(), layout.groupInSales(), options, rows -> {
                            rows.noteColumns();
                            rows.conclude(blocks.reduce(ReadProducts::counts, ProductRows.Counts::merge));
                            return rows.unreadableValues();
                        }))
                .orElse(0L);
        return reader.withSales(layout.shape(), layout.groupInSales(), layout.listHasTaxRate(), options, rows -> {
            rows.noteColumns();
            Dataset<ReadSales> blocks = readSales(reader, layout, blocks(sales, rows), sample, quiet);
            rows.conclude(blocks.reduce(ReadSales::counts, SalesRows.Counts::merge));
            return new ChainInput(
                    ChainSales.of(
                            layout.shape().schema(),
                            blocks.map(ReadSales::batch),
                            listed.map(list -> list.map(ReadProducts::products))),
                    unreadable + rows.unreadableRows());
        });
    }

    /** Refuses what the headings alone show to be wrong, and returns the column of the dates. */
    private static int checkHeadings(
            SalesReader reader, SplitTable sales, Optional<SplitTable> products, ReadOptions options) {
        SalesReader.Layout layout = reader.layout(
                InputFile.of(Block.of(sales.head())),
                products.map(list -> InputFile.of(Block.of(list.head()))),
                options);
        layout.products()
                .ifPresent(columns -> reader.withProducts(columns, layout.groupInSales(), options, rows -> rows));
        return reader.withSales(
                        layout.shape(),
                        layout.groupInSales(),
                        layout.listHasTaxRate(),
                        options,
                        rows -> rows.column(SalesColumns.DATE))
                .orElseThrow(() -> RoimeException.invalidInput(Notice.about(ReadCode.MISSING_COLUMNS, SalesColumns.DATE)
                        .remedy("column", "THEIRS=" + SalesColumns.DATE)
                        .verbatim(sales.head().name()
                                + " has no column for date, which a history needs when it is read in parts.")));
    }

    /** A chain's first rows may all be of one day, so rows that hold only a date follow them. */
    private static List<Placed<List<String>>> sample(SplitTable sales, int dateColumn) {
        List<Placed<List<String>>> rows = new ArrayList<>(sales.firstRows(SAMPLE_ROWS));
        if (rows.size() == SAMPLE_ROWS) {
            for (String date : sales.distinct(dateColumn, SAMPLE_DATES)) {
                List<String> cells = new ArrayList<>(Collections.nCopies(dateColumn, ""));
                cells.add(date);
                rows.add(rows.get(SAMPLE_ROWS - 1).with(cells));
            }
        }
        return rows;
    }

    private static Dataset<List<Placed<List<String>>>> blocks(SplitTable sales, SalesRows rows) {
        return rows.column(SalesColumns.ORDER).map(sales::blocksKeepingTogether).orElseGet(sales::blocks);
    }

    private static Dataset<ReadSales> readSales(
            SalesReader reader,
            SalesReader.Layout layout,
            Dataset<List<Placed<List<String>>>> blocks,
            Block sample,
            ReadOptions options) {
        ColumnMap.Settled columns = layout.shape().columns().settled();
        SalesSchema schema = layout.shape().schema();
        Optional<String> group = layout.groupInSales();
        return blocks.map(block -> {
            SalesShape shape = new SalesShape(columns.of(InputFile.of(sample.with(block)), options), schema);
            return reader.withSales(
                    shape,
                    group,
                    true,
                    options,
                    rows -> new ReadSales(rows.readRows().finishBatch(rows.carriedProducts()), rows.counts()));
        });
    }

    /** In a shop system's export, a variant takes values from rows that may be anywhere above it, so that is one block. */
    private static Dataset<ReadProducts> readProducts(
            SalesReader reader, SalesReader.Layout layout, SplitTable list, Block sample, ReadOptions options) {
        ColumnMap map = layout.products().orElseThrow();
        ColumnMap.Settled columns = map.settled();
        Optional<String> group = layout.groupInSales();
        Dataset<List<Placed<List<String>>>> blocks =
                map.layout().isPresent() ? list.blocks().regroup(rows -> rows, row -> "") : list.blocks();
        return blocks.map(block ->
                reader.withProducts(columns.of(InputFile.of(sample.with(block)), options), group, options, rows -> {
                    List<Product> products = rows.readRows();
                    return new ReadProducts(
                            IntStream.range(0, products.size())
                                    .mapToObj(i -> block.get(i).with(products.get(i)))
                                    .toList(),
                            rows.counts());
                }));
    }
}
