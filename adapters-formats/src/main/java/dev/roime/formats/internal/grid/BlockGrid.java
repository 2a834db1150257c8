package dev.roime.formats.internal.grid;

import dev.roime.domain.dataset.Placed;
import dev.roime.formats.input.SplitTable;
import java.util.Iterator;
import java.util.List;

/** Rows that are in memory already. */
record BlockGrid(SplitTable.Block block) implements Grid {
    @Override
    public Format format() {
        return block.head().separator().isPresent() ? Format.CSV : Format.TABLE;
    }

    @Override
    public String name() {
        return block.head().name();
    }

    @Override
    public Point point() {
        return block.head().separator().orElse(',') == ',' ? Point.LIKELY_DECIMAL : Point.UNKNOWN;
    }

    @Override
    public Cursor open() {
        return new BlockCursor(block.rows());
    }

    @Override
    public Cursor openEvidence() {
        return new BlockCursor(block.sample());
    }

    @Override
    public boolean mayEndAt(long line) {
        return line == block.lastPosition();
    }

    /** Gives the header by itself, so that no row is taken for a part of it. */
    private final class BlockCursor implements Cursor {
        private final Iterator<Placed<List<String>>> remaining;
        private boolean started;

        BlockCursor(List<Placed<List<String>>> rows) {
            remaining = rows.iterator();
        }

        @Override
        public Rows next() {
            Rows rows = new Rows();
            if (!started) {
                started = true;
                block.head().headings().forEach(heading -> rows.add(heading, Rows.Form.BARE));
                rows.endRow(0);
                return rows;
            }
            while (remaining.hasNext() && !rows.isFull()) {
                Placed<List<String>> row = remaining.next();
                for (int column = 0; column < row.value().size(); column++) {
                    rows.add(row.value().get(column), formOf(column));
                }
                rows.endRow(row.position());
            }
            return rows;
        }

        @Override
        public void close() {}

        private Rows.Form formOf(int column) {
            return format() == Format.CSV
                    ? Rows.Form.BARE
                    : block.head().numeric().contains(column) ? Rows.Form.NUMBER : Rows.Form.EXACT;
        }
    }
}
