package dev.roime.application.export;

import java.util.regex.Pattern;

/**
 * A file to import.
 *
 * @param name without a folder
 * @param instructions where in the system to import it, in whole sentences
 */
public record ImportFile(String name, String instructions, String content) {
    public static final String PRICES = "prices.csv";
    public static final String UNDO_PRICES = "undo-prices.csv";
    public static final String REORDER_RULES = "reorder-rules.csv";

    private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

    public ImportFile {
        // The name may come from a server, and becomes a path on the client.
        if (!PLAIN_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("\"" + name + "\" is not a plain file name.");
        }
    }
}
