package dev.roime.formats.output;

import dev.roime.application.advice.AdviceSummary;
import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.scenario.Revision;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An option in which two revisions of advice differ. A value is empty where it differs by item, and absent where it was not set. */
record SettingChange(String option, Optional<String> before, Optional<String> after) {
    static List<SettingChange> between(Revision before, Revision after) {
        if (before.advice().isEmpty() || after.advice().isEmpty()) {
            return List.of();
        }
        Map<String, String> was = values(before.advice().get());
        Map<String, String> is = values(after.advice().get());
        return Stream.concat(is.keySet().stream(), was.keySet().stream())
                .distinct()
                .map(option -> new SettingChange(
                        option, Optional.ofNullable(was.get(option)), Optional.ofNullable(is.get(option))))
                .filter(change -> !change.before.equals(change.after))
                .toList();
    }

    String sentence() {
        return "The setting " + option + " was " + worded(before) + ", and is " + worded(after) + ".";
    }

    private static Map<String, String> values(AdviceSummary advice) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Setting setting : advice.settings()) {
            values.putIfAbsent(setting.option(), setting.value());
        }
        return values;
    }

    private static String worded(Optional<String> value) {
        return value.map(text -> text.isEmpty() ? "assumed item by item" : text).orElse("not set");
    }
}
