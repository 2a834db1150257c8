package dev.roime.bootstrap.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final Rules RULES = new Rules("dev.roime");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.roime");

    static Set<String> modules() {
        return Rules.ALLOWED.keySet();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyWhatItMay(String module) {
        RULES.usesOnlyWhatItMay(module).check(PRODUCT);
    }

    @Test
    void everyClassIsInAModule() {
        RULES.everyClassIsInAModule().check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        RULES.noPackageCycles().check(PRODUCT);
    }

    @Test
    void internalsStayInside() {
        RULES.internalsStayInside("domain").check(PRODUCT);
        RULES.internalsStayInside("formats").check(PRODUCT);
        RULES.internalsStayInside("cli").check(PRODUCT);
        RULES.internalsStayInside("rest").check(PRODUCT);
        RULES.noPublicSignatureShowsInternals().check(PRODUCT);
    }

    @Test
    void noPublicSignatureShowsHipparchus() {
        RULES.noPublicSignatureShowsHipparchus().check(PRODUCT);
    }
}
