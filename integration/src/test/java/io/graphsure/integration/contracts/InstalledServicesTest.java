package io.graphsure.integration.contracts;

import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Service;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.estimators.Counts;
import io.graphsure.testkit.AdvisorContract;
import io.graphsure.testkit.EstimatorContract;
import io.graphsure.testkit.FamilyContract;
import io.graphsure.testkit.GapFillerContract;
import io.graphsure.testkit.ScreenContract;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Holds every service on the class path to its contract. */
class InstalledServicesTest {
    private static final Plugins PLUGINS = Plugins.discover();

    @TestFactory
    Stream<DynamicTest> advisors() {
        return each(
                Advisor.class,
                advisor -> new AdvisorContract() {
                    @Override
                    protected Advisor advisor() {
                        return advisor;
                    }
                }.clauses());
    }

    @TestFactory
    Stream<DynamicTest> families() {
        return each(
                Family.class,
                family -> new FamilyContract() {
                    @Override
                    protected Family family() {
                        return family;
                    }

                    @Override
                    protected double draw(double truth, RandomGenerator random) {
                        return Math.max(1, Math.rint(truth + Math.sqrt(truth) * random.nextGaussian()));
                    }
                }.clauses());
    }

    @TestFactory
    Stream<DynamicTest> screens() {
        return each(
                Screen.class,
                screen -> new ScreenContract() {
                    @Override
                    protected Screen screen() {
                        return screen;
                    }
                }.clauses());
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> fillers() {
        return each(
                GapFiller.class,
                filler -> new GapFillerContract() {
                    @Override
                    protected GapFiller filler() {
                        return filler;
                    }
                }.clauses());
    }

    @TestFactory
    Stream<DynamicTest> estimators() {
        return Stream.of(Family.GAUSSIAN, Counts.FAMILY)
                .flatMap(name -> each(
                        Estimator.class,
                        estimator -> new EstimatorContract() {
                            @Override
                            protected Estimator estimator() {
                                return estimator;
                            }

                            @Override
                            protected String family() {
                                return name;
                            }
                        }.clauses()));
    }

    private static <T extends Service> Stream<DynamicTest> each(
            Class<T> kind, Function<T, Stream<DynamicTest>> contract) {
        // Proportions need trials, which the contract's readings lack. SmallAreasTest holds them to the same.
        return PLUGINS.services(kind).stream()
                .filter(service -> !service.name().equals(Counts.PROPORTIONS))
                .flatMap(service -> contract.apply(service)
                        .map(clause -> DynamicTest.dynamicTest(
                                service.name() + " " + clause.getDisplayName(), clause.getExecutable())));
    }
}
