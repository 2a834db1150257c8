package dev.roime.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import org.junit.jupiter.api.Test;

/** Holds each rule against a small project that breaks them all. */
class RulesCanFailTest {
    private static final String ROOT = RulesCanFailTest.class.getPackageName() + ".fixture";
    private static final Rules RULES = new Rules(ROOT);
    private static final JavaClasses FIXTURE = new ClassFileImporter().importPackages(ROOT);

    @Test
    void anAllowListRefusesAnotherModuleAndALibrary() {
        assertThat(violations(RULES.usesOnlyWhatItMay("domain"))).contains("cli.NosyCommand", "java.nio.file.Path");
    }

    @Test
    void aClassOutsideTheModulesIsFound() {
        assertThat(violations(RULES.everyClassIsInAModule())).contains("Stray");
    }

    @Test
    void aCycleIsFound() {
        assertThat(violations(RULES.noPackageCycles())).contains("Cycle detected");
    }

    @Test
    void aUseOfTheInternalsIsFound() {
        assertThat(violations(RULES.internalsStayInside("domain"))).contains("NosyCommand", "Secret");
        assertThat(violations(RULES.noPublicSignatureShowsInternals())).contains("LeakyItem shows", "Secret");
    }

    @Test
    void hipparchusIsFoundEvenAsATypeArgument() {
        assertThat(violations(RULES.noPublicSignatureShowsHipparchus())).contains("LeakyItem shows", "RealMatrix");
    }

    private static String violations(ArchRule rule) {
        return String.join("\n", rule.evaluate(FIXTURE).getFailureReport().getDetails());
    }
}
