package dev.roime.formats.input;

import dev.roime.domain.notice.NoticeCode;

/** What the reader of any table can notice, or refuse it for. */
public enum ReadCode implements NoticeCode {
    COLUMN_IGNORED,
    COLUMN_MISSPELT,
    COLUMN_TWICE,
    MISSING_COLUMNS,
    NO_HEADER,
    NO_ITEMS,
    DEFAULT_OVERRULED,
    TAX_UNCLEAR,
    ENCODING_GUESSED,
    ENCODING_UNKNOWN,
    DECIMAL_GUESSED,
    DECIMAL_UNKNOWN,
    SHEET_CHOSEN,
    NO_SHEETS,
    HIDDEN_CELLS,
    TOTALS_ROW
}
