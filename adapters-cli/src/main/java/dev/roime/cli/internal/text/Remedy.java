package dev.roime.cli.internal.text;

import dev.roime.domain.notice.Notice;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Words a notice's remedy as flags. */
public final class Remedy {

    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w%./=,-]*");

    private Remedy() {}

    /** The notice's message, followed by the flags to try if it has any. */
    public static String worded(Notice notice) {
        StringJoiner flags = new StringJoiner(" ", " Try ", ".").setEmptyValue("");
        notice.remedy().forEach((option, value) -> flags.add(flag(option, value)));
        return notice.message() + flags;
    }

    private static String flag(String option, String value) {
        String argument = PLAIN_WORD.matcher(value).matches() ? value : '"' + value + '"';
        return ("--" + option.replace('_', '-') + " " + argument).strip();
    }
}
