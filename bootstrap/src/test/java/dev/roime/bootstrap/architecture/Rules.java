package dev.roime.bootstrap.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The architecture, as rules about the packages below a root: the product's, or that of a fixture that breaks them. */
final class Rules {
    private static final String BASICS = "java.lang.. java.util.. java.math.. java.time.. org.jspecify..";
    private static final String FILES = "java.io.. java.nio..";
    private static final String CORE = "~.domain.. ~.application.. jakarta.inject..";

    /** All that each module may use beside itself and the basics. A tilde stands for the root. */
    static final Map<String, List<String>> ALLOWED = Map.of(
            "domain", List.of("org.hipparchus.."),
            "application", List.of(CORE),
            "formats",
                    List.of(
                            CORE,
                            FILES,
                            "java.text.. java.security javax.xml.stream.. com.fasterxml.jackson..",
                            "com.fasterxml.aalto.. de.siegmar.fastcsv.. org.dhatim.fastexcel.."),
            "cli", List.of(CORE, FILES, "~.formats.. java.net picocli.."),
            "persistence",
                    List.of(
                            CORE,
                            FILES,
                            "java.net java.sql.. javax.sql.. org.flywaydb.. com.zaxxer.hikari..",
                            "org.sqlite.. org.postgresql.."),
            "rest",
                    List.of(
                            CORE,
                            FILES,
                            "~.formats.. java.net.. java.security.. com.fasterxml.jackson..",
                            "io.javalin.. org.eclipse.jetty.. jakarta.servlet.. io.micrometer.. io.micronaut.. org.slf4j..",
                            "javax.net.ssl org.reactivestreams reactor.core.."),
            "bootstrap",
                    List.of(CORE, FILES, "~.formats.. ~.cli.. ~.persistence.. ~.rest.. java.net com.google.inject.."));

    private final String root;

    Rules(String root) {
        this.root = root;
    }

    ArchRule usesOnlyWhatItMay(String module) {
        String allowed = "~." + module + ".. " + BASICS + " " + String.join(" ", ALLOWED.get(module));
        return classes()
                .that()
                .resideInAPackage(root + "." + module + "..")
                .should()
                // The marker does no I/O, and lets a cluster ship the core's values.
                .onlyDependOnClassesThat(
                        resideInAnyPackage(allowed.replace("~", root).split(" "))
                                .or(equivalentTo(Serializable.class)));
    }

    ArchRule everyClassIsInAModule() {
        return classes()
                .should()
                .resideInAnyPackage(ALLOWED.keySet().stream()
                        .map(module -> root + "." + module + "..")
                        .toArray(String[]::new));
    }

    ArchRule noPackageCycles() {
        return slices().matching(root + ".(**)").should().beFreeOfCycles();
    }

    /** Only the module itself may use its internals. */
    ArchRule internalsStayInside(String module) {
        return noClasses()
                .that()
                .resideOutsideOfPackage(root + "." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(root + "." + module + ".internal..");
    }

    ArchRule noPublicSignatureShowsHipparchus() {
        return classes().should(keepOutOfSignatures("org.hipparchus."));
    }

    ArchRule noPublicSignatureShowsInternals() {
        return classes().that().resideOutsideOfPackage("..internal..").should(keepOutOfSignatures(".internal."));
    }

    private static ArchCondition<JavaClass> keepOutOfSignatures(String packages) {
        return new ArchCondition<>("keep *" + packages + "* out of public signatures") {
            @Override
            public void check(JavaClass type, ConditionEvents events) {
                if (isVisible(type)) {
                    exposedBy(type)
                            .filter(exposed -> exposed.getName().contains(packages))
                            .forEach(exposed -> events.add(SimpleConditionEvent.violated(
                                    type, type.getName() + " shows " + exposed.getName())));
                }
            }
        };
    }

    private static Stream<JavaClass> exposedBy(JavaClass type) {
        Stream<JavaType> parents = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream());
        List<JavaMember> members = type.getMembers().stream()
                .filter(member -> isVisible(member.getModifiers()))
                .toList();
        return Stream.of(
                        parents.flatMap(parent -> parent.getAllInvolvedRawTypes().stream()),
                        members.stream().flatMap(member -> member.getAllInvolvedRawTypes().stream()),
                        members.stream()
                                .filter(JavaCodeUnit.class::isInstance)
                                .flatMap(member -> ((JavaCodeUnit) member).getExceptionTypes().stream()))
                .flatMap(types -> types);
    }

    private static boolean isVisible(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(Rules::isVisible).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }
}
