package dev.roime.persistence;

import dev.roime.application.advice.AdviceSummary.Setting;
import dev.roime.application.scenario.Revision;
import dev.roime.domain.notice.Notice;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows of {@code roime_notice} of some revisions. The settings and the accuracy of advice name their {@code part}. */
final class NoticeRows {
    private static final String COLUMNS =
            "revision_id, part, setting, setting_value, notice, code, fields, figures, remedy";
    private static final String OWN = "";
    private static final String ACCURACY = "accuracy";
    private static final String GIVEN = "given";
    private static final String ASSUMED = "assumed";

    private final Map<Integer, List<Stored>> rows;

    private NoticeRows(Map<Integer, List<Stored>> rows) {
        this.rows = rows;
    }

    private record Stored(String part, String setting, String value, Notice notice) {}

    static void insert(Sql sql, int id, Revision revision) throws SQLException {
        List<Stored> all = new ArrayList<>();
        revision.summary().details().forEach(notice -> all.add(new Stored(OWN, "", "", notice)));
        revision.advice().ifPresent(advice -> {
            advice.accuracy().ifPresent(notice -> all.add(new Stored(ACCURACY, "", "", notice)));
            advice.settings()
                    .forEach(setting -> all.add(new Stored(
                            setting.assumed() ? ASSUMED : GIVEN,
                            setting.option(),
                            setting.value(),
                            Notice.plain(setting.meaning()))));
        });
        sql.insert("roime_notice", COLUMNS + ", notice_no", rows -> {
            int number = 0;
            for (Stored stored : all) {
                Notice notice = stored.notice();
                rows.integer(id)
                        .textOrNull(stored.part())
                        .textOrNull(stored.setting())
                        .textOrNull(stored.value())
                        .text(notice.message())
                        .text(notice.code())
                        .names(notice.fields())
                        .textOrNull(Pairs.join(notice.figures()))
                        .textOrNull(Pairs.join(notice.remedy()))
                        .integer(++number)
                        .endRow();
            }
        });
    }

    static NoticeRows select(Sql sql, String where, Object... parameters) throws SQLException {
        return new NoticeRows(sql.grouped(
                "SELECT " + sql.selectable("roime_notice", COLUMNS) + " FROM roime_notice" + where
                        + " ORDER BY notice_no",
                row -> new Stored(row.text(), row.text(), row.text(), notice(row)),
                parameters));
    }

    List<Notice> own(int id) {
        return parts(id, OWN).map(Stored::notice).toList();
    }

    Optional<Notice> accuracy(int id) {
        return parts(id, ACCURACY).map(Stored::notice).findFirst();
    }

    List<Setting> settings(int id) {
        return parts(id, GIVEN, ASSUMED)
                .map(stored -> new Setting(
                        stored.setting(),
                        stored.value(),
                        stored.part().equals(ASSUMED),
                        stored.notice().message()))
                .toList();
    }

    private Stream<Stored> parts(int id, String... parts) {
        return rows.getOrDefault(id, List.of()).stream()
                .filter(stored -> List.of(parts).contains(stored.part()));
    }

    private static Notice notice(Row row) throws SQLException {
        String message = row.text();
        Optional<String> code = row.optionalText();
        return code.isEmpty()
                ? Notice.plain(message)
                : NoticeCells.notice(message, code.get(), row.names(), row.text(), row.text());
    }
}
