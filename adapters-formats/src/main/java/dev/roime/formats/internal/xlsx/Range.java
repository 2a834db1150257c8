package dev.roime.formats.internal.xlsx;

/** A rectangle of cells, its last row and column included. Rows count from 1, and columns from 0. */
record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    /** A sheet's columns end at XFD. */
    static final int COLUMNS = 16_384;

    private static final int LETTERS = 26;

    /** Reads "I2:I4", or "I2" alone. */
    static Range of(String reference) {
        String plain = reference.replace("$", "");
        int colon = plain.indexOf(':');
        String first = colon < 0 ? plain : plain.substring(0, colon);
        String last = plain.substring(colon + 1);
        return new Range(row(first), row(last), column(first), column(last));
    }

    /** The column of an address such as "AB12". */
    static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && column <= COLUMNS; i++) {
            column = column * LETTERS + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        if (column < 1 || column > COLUMNS) {
            throw new IllegalArgumentException("No cell is at " + address);
        }
        return column - 1;
    }

    private static int row(String address) {
        int digits = 0;
        while (address.charAt(digits) >= 'A') {
            digits++;
        }
        return Integer.parseInt(address, digits, address.length(), 10);
    }
}
