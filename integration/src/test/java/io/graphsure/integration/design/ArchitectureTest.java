package io.graphsure.integration.design;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.ABSTRACT;
import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.graphsure.core.plugin.AutomaticMethod;
import io.graphsure.core.plugin.Provider;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. The Spark module is checked too when its profile builds it. */
class ArchitectureTest {
    /** The modules and packages that each module may use, besides the JDK and JSpecify. */
    private static final Map<String, List<String>> USES = Map.ofEntries(
            Map.entry("core", List.of("org.hipparchus", "org.slf4j", "jdk.incubator.vector")),
            Map.entry("frames", List.of("core")),
            Map.entry("thresholds", List.of("core")),
            Map.entry("estimators", List.of("core", "org.hipparchus")),
            Map.entry("tables", List.of("core", "estimators", "org.hipparchus")),
            Map.entry(
                    "io",
                    List.of(
                            "core",
                            "org.jgrapht",
                            "ch.randelshofer.fastdoubleparser",
                            "com.carrotsearch.hppc",
                            "org.mozilla.universalchardet",
                            "com.fasterxml.jackson.core",
                            "org.apache.commons.io",
                            "org.apache.commons.text")),
            Map.entry("maps", List.of("core", "io", "org.locationtech.jts", "com.fasterxml.jackson.core")),
            Map.entry("cells", List.of("core", "io", "io.jhdf")),
            Map.entry("sheets", List.of("core", "io", "org.dhatim.fastexcel")),
            Map.entry("mesh", List.of("core")),
            Map.entry("report", List.of("core", "org.hipparchus")),
            Map.entry("openblas", List.of("core", "org.bytedeco")),
            Map.entry("testkit", List.of("core", "org.junit")),
            Map.entry("guice", List.of("core", "com.google.inject")),
            Map.entry("spark", List.of("core", "org.apache.spark", "org.apache.hadoop", "scala", "picocli")),
            Map.entry(
                    "cli",
                    List.of(
                            "de.siegmar.fastcsv",
                            "core",
                            "estimators",
                            "tables",
                            "io",
                            "mesh",
                            "report",
                            "picocli",
                            "org.slf4j",
                            "ch.qos.logback",
                            "com.fasterxml.jackson.core")));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPackages(USES.keySet().stream()
                    .map(module -> "io.graphsure." + module)
                    .toList());

    private static final DescribedPredicate<JavaClass> API = describe("part of the API", ArchitectureTest::isApi);

    private static boolean isApi(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true)
                && !resideInAnyPackage("..internal..", tree("cli"), tree("openblas"))
                        .test(type);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED);
    }

    private static String tree(String module) {
        return "io.graphsure." + module + "..";
    }

    @Test
    void eachModuleUsesOnlyWhatItMay() {
        USES.forEach((module, uses) -> {
            List<String> allowed = new ArrayList<>(
                    List.of(tree(module), "java..", "javax..", "org.w3c.dom..", "org.xml.sax..", "org.jspecify.."));
            uses.forEach(name -> allowed.add(USES.containsKey(name) ? tree(name) : name + ".."));
            classes()
                    .that()
                    .resideInAPackage(tree(module))
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(allowed.toArray(String[]::new))
                    .allowEmptyShould(module.equals("spark"))
                    .check(PRODUCT);
        });
    }

    @Test
    void internalPackagesStayInTheirModule() {
        for (String module : USES.keySet()) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(tree(module))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(tree(module + ".internal"))
                    .check(PRODUCT);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("io.graphsure.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void coresLayersUseOnlyThoseBelowThem() {
        List<List<String>> upwards = List.of(
                List.of(".exception", ".execution", ".graph", ".transform", ".plan"),
                List.of(".numeric", ".internal.numeric.."),
                List.of(".spectral", ".noise", ".evaluation"),
                List.of(".spi", ".plugin"),
                List.of(".pipeline"),
                List.of(".internal.method..", ".part"),
                List.of(".internal.pipeline"),
                List.of(""));
        List<String> allowed = new ArrayList<>();
        for (List<String> layer : upwards) {
            layer.forEach(suffix -> allowed.add("io.graphsure.core" + suffix));
            DescribedPredicate<JavaClass> soFar = resideInAnyPackage(allowed.toArray(String[]::new));
            noClasses()
                    .that(soFar)
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(tree("core")).and(DescribedPredicate.not(soFar)))
                    .check(PRODUCT);
        }
        classes()
                .that()
                .resideInAPackage(tree("core"))
                .should()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void everyPackageHasANullMarkedPackageInfo() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .filter(type -> type.getSource()
                                        .orElseThrow()
                                        .getUri()
                                        .toString()
                                        .indexOf("test-classes")
                                < 0)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void coreHoldsNoPlugIn() {
        noClasses()
                .that()
                .resideInAPackage(tree("core"))
                .and()
                .areNotInterfaces()
                .should()
                .beAssignableTo(TightFrame.class)
                .orShould()
                .beAssignableTo(ThresholdRule.class)
                .orShould()
                .beAssignableTo(Provider.class)
                .orShould()
                .beAssignableTo(TableEstimator.class)
                .orShould()
                .beAssignableTo(AutomaticMethod.class)
                .check(PRODUCT);
    }

    @Test
    void theApiShowsNoInternalTypeAndNoDependency() {
        DescribedPredicate<JavaClass> hidden =
                resideInAnyPackage("io.graphsure..internal..", "org.hipparchus..", "org.slf4j..", "org.bytedeco..");
        assertThat(PRODUCT.stream()
                        .filter(API)
                        .filter(type -> typesShownBy(type).anyMatch(hidden)))
                .isEmpty();
    }

    private static Stream<JavaClass> typesShownBy(JavaClass type) {
        Stream<JavaClass> inMembers = type.getMembers().stream()
                .filter(member -> isVisible(member.getModifiers()))
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(Set::stream);
        return Stream.concat(inMembers, type.getAllClassesSelfIsAssignableTo().stream());
    }

    @Test
    void apiClassesCanGrow() {
        classes()
                .that(API)
                .and()
                .areNotInterfaces()
                .and()
                .areNotEnums()
                .should()
                .notBeRecords()
                .andShould()
                .haveModifier(FINAL)
                .orShould()
                .haveModifier(ABSTRACT)
                .because("a record cannot gain a component, and a subclass may clash with a new method")
                .check(PRODUCT);
    }

    @Test
    void onlyProgramsPrintOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackages(tree("cli"), tree("spark.job"))
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }
}
