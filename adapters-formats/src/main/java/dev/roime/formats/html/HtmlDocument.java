package dev.roime.formats.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts a report's data, styles and scripts into one document, which its own policy keeps off the network. */
final class HtmlDocument {

    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final String ENTRY = "report.js";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Pattern IMPORT = Pattern.compile("(?m)^((?:import .*|}) from \")\\./([\\w-]+\\.js)\";$");

    private HtmlDocument() {}

    static String around(String json) {
        String style = resource("theme.css") + resource("advice.css") + resource("report.css");
        String echarts = resource(ECHARTS);
        String modules = importMap();
        String start = "import \"" + ENTRY + "\";";
        String policy = "default-src 'none'; base-uri 'none'; img-src data:; style-src " + hash(style)
                + "; script-src data: " + String.join(" ", hash(echarts), hash(modules), hash(start));
        // In JSON a < can only be inside a string, and without one no text can end the script element.
        String data = json.replace("<", "\\u003c");
        Map<String, String> parts = Map.of(
                "policy", policy, "style", style, "data", data, "echarts", echarts, "modules", modules, "start", start);
        // One pass, so that a slot's name in the data stays text.
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
    }

    /**
     * Every module that the entry needs, each as a data URL. Such a URL cannot resolve {@code ./name.js}, so imports
     * are rewritten to bare names, which the map resolves.
     */
    private static String importMap() {
        Map<String, String> urls = new TreeMap<>();
        Deque<String> wanted = new ArrayDeque<>(List.of(ENTRY));
        while (!wanted.isEmpty()) {
            String name = wanted.remove();
            if (!urls.containsKey(name)) {
                Matcher imports = IMPORT.matcher(resource(name));
                imports.results().forEach(found -> wanted.add(found.group(2)));
                byte[] source = imports.replaceAll("$1$2\";").getBytes(StandardCharsets.UTF_8);
                urls.put(
                        name,
                        "data:text/javascript;charset=utf-8;base64,"
                                + Base64.getEncoder().encodeToString(source));
            }
        }
        return urls.entrySet().stream()
                .map(url -> "\"" + url.getKey() + "\":\"" + url.getValue() + "\"")
                .collect(Collectors.joining(",\n", "{\"imports\":{\n", "}}"));
    }

    private static String hash(String inline) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(inline.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

    /** With line ends as a browser reads them, so that the hashes match. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlDocument.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
