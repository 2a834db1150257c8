package dev.roime.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

/** All that the module may use. */
class AllowListTest {
    private static final String ALLOWED =
            "java.lang.. java.util java.util.function java.util.stream java.math java.io java.nio.charset"
                    + " org.jspecify.. dev.roime.spark dev.roime.domain.. dev.roime.application.. dev.roime.formats.. dev.roime.cli.."
                    + " org.apache.spark.. org.apache.hadoop.fs org.apache.hadoop.conf scala com.esotericsoftware.kryo.kryo5.. de.siegmar.fastcsv..";

    private static final JavaClasses MODULE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.roime.spark");

    /** Of {@code java.util.concurrent} it has the one interface, so it can start no pool. */
    @Test
    void usesOnlyWhatItMay() {
        classes()
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(ALLOWED.split(" ")).or(equivalentTo(Executor.class)))
                .check(MODULE);
    }

    @Test
    void usesNoModulesInternals() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.roime..internal..")
                .check(MODULE);
    }
}
