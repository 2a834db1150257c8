package dev.roime.persistence;

import dev.roime.domain.notice.Notice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Notices as text. Several in one cell are {@link Pairs} of a position and a notice's own pairs. */
final class NoticeCells {
    private NoticeCells() {}

    static Notice notice(String message, String code, List<String> fields, String figures, String remedy) {
        Notice.Builder notice = Notice.about(code, fields);
        Pairs.split(figures).forEach((name, figure) -> notice.figure(name, Double.parseDouble(figure)));
        Pairs.split(remedy).forEach(notice::remedy);
        return notice.verbatim(message);
    }

    static String join(List<Notice> notices) {
        Map<String, String> numbered = new LinkedHashMap<>();
        for (Notice notice : notices) {
            Map<String, String> parts = new LinkedHashMap<>();
            parts.put("code", notice.code());
            parts.put("message", notice.message());
            parts.put("fields", String.join(" ", notice.fields()));
            parts.put("figures", Pairs.join(notice.figures()));
            parts.put("remedy", Pairs.join(notice.remedy()));
            numbered.put(String.valueOf(numbered.size() + 1), Pairs.join(parts));
        }
        return Pairs.join(numbered);
    }

    static List<Notice> split(String cell) {
        return Pairs.split(cell).values().stream()
                .map(Pairs::split)
                .map(NoticeCells::notice)
                .toList();
    }

    private static Notice notice(Map<String, String> parts) {
        String fields = parts.getOrDefault("fields", "");
        return notice(
                parts.getOrDefault("message", ""),
                parts.getOrDefault("code", ""),
                fields.isEmpty() ? List.of() : List.of(fields.split(" ", -1)),
                parts.getOrDefault("figures", ""),
                parts.getOrDefault("remedy", ""));
    }
}
