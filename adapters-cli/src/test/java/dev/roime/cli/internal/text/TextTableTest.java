package dev.roime.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void alignsNumbersRightAndLeavesOutEmptyColumns() {
        TextTable table = new TextTable().text("SKU").text("Unused").number("Lot\nsize");

        assertThat(table.row("Tea", "", "12.0").row("Coffee", "", "1,200.0").lines(80))
                .containsExactly(
                        "SKU         Lot", "           size", "------  -------", "Tea        12.0", "Coffee  1,200.0");
    }

    @Test
    void dropsTheSparestColumnFirstAndSaysSo() {
        TextTable table = new TextTable()
                .text("SKU")
                .number("Cycle")
                .spare(2)
                .number("Expense")
                .spare(1);

        assertThat(table.row("A".repeat(25), "1,000.00", "2,000.00").lines(40))
                .endsWith("A".repeat(25) + "  2,000.00", "A wider window also shows: cycle.");
    }

    @Test
    void wrapsLongTextAndLosesNoneOfIt() {
        TextTable table = new TextTable().text("SKU").number("Price");

        assertThat(table.row("Extra virgin olive oil, 750 ml", "7.49").lines(22))
                .endsWith("Extra virgin      7.49", "olive oil, 750", "ml");
    }

    @Test
    void countsWideAndCombiningCharactersAsATerminalShowsThem() {
        TextTable table = new TextTable().text("SKU").number("N");

        assertThat(table.row("緑茶", "1").row("the\u0301", "2").lines(80)).endsWith("緑茶  1", "the\u0301   2");
    }

    @Test
    void writesOutWhatCouldSteerTheTerminal() {
        String sku = "a" + (char) 0x1b + "[2J\r\n" + (char) 0x9b + (char) 0x202e + "z";

        assertThat(new TextTable().text("SKU").row(sku).lines(80)).endsWith("a\\u001b[2J\\r\\n\\u009b\\u202ez");
    }
}
