package dev.roime.rest.internal.route;

import dev.roime.application.RoimeException;
import dev.roime.domain.InvalidValueException;
import dev.roime.formats.output.OutputFormat;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A scenario's entity tag is its revision, quoted, with the format after it unless that is JSON. A proxy that compresses
 * marks a tag as weak, or adds a suffix. It still names the revision, so a change may be conditional on it.
 */
public final class Preconditions {
    private static final Pattern TAG = Pattern.compile("\\*|(W/)?\"[^\"]*+\"");
    private static final Pattern REVISION = Pattern.compile("\"([1-9]\\d{0,8})(-[a-z]+)?\"");
    private static final Pattern MARKS_OF_COMPRESSION = Pattern.compile("^W/|-(gzip|br|zstd|deflate)(?=\"$)");

    /** What the use case takes for "no such scenario yet". */
    private static final int ABSENT = 0;

    private Preconditions() {}

    public static String tag(int revision, OutputFormat format) {
        return "\"" + revision + (format == OutputFormat.JSON ? "" : "-" + format.key()) + "\"";
    }

    /** Whether the caller already holds what has this tag. */
    public static boolean isCached(Context ctx, String tag) {
        List<String> tags = tags(ctx, Header.IF_NONE_MATCH);
        return tags.contains("*") || tags.contains(tag);
    }

    /**
     * The revision that must still be the latest when a change happens, which the store checks in its transaction.
     *
     * @param latest the present revision, or none; asked only where the headers name no single one
     */
    public static OptionalInt expectedRevision(Context ctx, Supplier<OptionalInt> latest) {
        List<String> match = tags(ctx, Header.IF_MATCH);
        boolean noneMatch = ctx.header(Header.IF_NONE_MATCH) != null;
        if (match.isEmpty() && !noneMatch) {
            return OptionalInt.empty();
        }
        if (match.size() == 1 && !noneMatch && revision(match.get(0)).isPresent()) {
            return revision(match.get(0));
        }
        if (match.isEmpty() && tags(ctx, Header.IF_NONE_MATCH).contains("*")) {
            return OptionalInt.of(ABSENT);
        }
        int present = latest.get().orElse(ABSENT);
        boolean holds = present == ABSENT
                ? match.isEmpty()
                : (match.isEmpty() || names(match, present)) && !names(tags(ctx, Header.IF_NONE_MATCH), present);
        if (!holds) {
            throw new RoimeException(
                    RoimeException.Kind.STALE_REVISION,
                    "The scenario " + (present == ABSENT ? "does not exist" : "is at revision " + present)
                            + ", which the request's conditions rule out. Nothing was changed.");
        }
        return OptionalInt.of(present);
    }

    private static boolean names(List<String> tags, int revision) {
        return tags.stream().anyMatch(tag -> tag.equals("*") || revision(tag).equals(OptionalInt.of(revision)));
    }

    private static OptionalInt revision(String tag) {
        Matcher revision = REVISION.matcher(tag);
        return revision.matches() ? OptionalInt.of(Integer.parseInt(revision.group(1))) : OptionalInt.empty();
    }

    private static List<String> tags(Context ctx, String header) {
        List<String> tags = Collections.list(ctx.req().getHeaders(header)).stream()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .map(String::strip)
                .toList();
        if (!tags.stream().allMatch(tag -> TAG.matcher(tag).matches())) {
            throw new InvalidValueException(header, "must be * or a revision in double quotes, such as \"3\".");
        }
        return tags.stream()
                .map(tag -> MARKS_OF_COMPRESSION.matcher(tag).replaceAll(""))
                .toList();
    }
}
