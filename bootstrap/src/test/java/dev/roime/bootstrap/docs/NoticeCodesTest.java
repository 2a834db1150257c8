package dev.roime.bootstrap.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.roime.bootstrap.Product;
import dev.roime.domain.notice.NoticeCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticeCodesTest {

    @Test
    void everyCodeIsInATableOfTheManual() throws IOException {
        List<String> tableRows = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Product.ROOT.resolve("docs"))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                Files.readAllLines(page).stream()
                        .filter(line -> line.startsWith("|"))
                        .forEach(tableRows::add);
            }
        }
        List<String> codes = codes();

        assertThat(codes).contains("far_from_today", "price_extrapolated");
        assertThat(codes)
                .filteredOn(code -> tableRows.stream().noneMatch(row -> row.contains("`" + code + "`")))
                .as("codes that the manual lacks")
                .isEmpty();
    }

    private static List<String> codes() {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dev.roime").stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(NoticeCode.class))
                        .flatMap(type -> type.getEnumConstants().stream())
                        .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                        .toList();
    }
}
