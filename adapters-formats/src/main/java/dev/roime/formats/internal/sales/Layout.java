package dev.roime.formats.internal.sales;

import dev.roime.formats.internal.table.HeaderRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One export of one shop system: how to know it, and what its headings mean. Headings that it leaves out keep their usual meaning. */
public final class Layout {
    private final String name;
    private final List<List<String>> signature = new ArrayList<>();
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private final List<String> foreign = new ArrayList<>();
    private final List<String> misleading = new ArrayList<>();
    private final Map<String, String> statuses = new LinkedHashMap<>();
    private Optional<String> stockPrefix = Optional.empty();
    private Optional<String> objection = Optional.empty();

    /** @param name as it follows "Read as" */
    Layout(String name) {
        this.name = name;
    }

    /** A file of this layout has one of these headings. Each call adds a condition. */
    Layout has(String... anyOf) {
        signature.add(List.of(anyOf));
        return this;
    }

    /** A file with this heading is of another layout, though it may share the usual headings of this one. */
    Layout lacks(String heading) {
        foreign.add(heading);
        return this;
    }

    /** Our column is the first of these headings that the file has. */
    Layout column(String ours, String... headings) {
        columns.put(ours, List.of(headings));
        return this;
    }

    /** Headings that do not mean here what they do elsewhere. */
    Layout ignores(String... headings) {
        misleading.addAll(List.of(headings));
        return this;
    }

    Layout status(String theirs, String usualWord) {
        statuses.put(theirs, usualWord);
        return this;
    }

    /** Today's stock is the sum of the columns, one for each location, whose headings start so. */
    Layout stockByLocation(String prefix) {
        stockPrefix = Optional.of(prefix);
        return this;
    }

    /** Why the export is no history of items, and what to export in its place. */
    Layout refused(String reason) {
        objection = Optional.of(reason);
        return this;
    }

    public String name() {
        return name;
    }

    boolean matches(HeaderRow header) {
        return foreign.stream().noneMatch(header::has)
                && signature.stream().allMatch(anyOf -> anyOf.stream().anyMatch(header::has));
    }

    /** Every heading that it names, by which a header is found. */
    List<String> headings() {
        return Stream.concat(signature.stream(), columns.values().stream())
                .flatMap(List::stream)
                .toList();
    }

    /** Our name for each of the file's headings that the layout explains; the empty name for one to ignore. */
    Map<String, String> meanings(HeaderRow header) {
        Map<String, String> meanings = new LinkedHashMap<>();
        misleading.forEach(heading -> header.find(heading).ifPresent(own -> meanings.put(own, "")));
        columns.forEach((ours, headings) -> headings.stream()
                .flatMap(heading -> header.find(heading).stream())
                .findFirst()
                .ifPresent(own -> meanings.put(own, ours)));
        return meanings;
    }

    String usualStatus(String status) {
        return statuses.getOrDefault(status, status);
    }

    Optional<String> stockPrefix() {
        return stockPrefix;
    }

    Optional<String> objection() {
        return objection;
    }
}
