package io.graphsure.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Reduction;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each contract passes a sound service, and fails one with the fault that a clause is there for. */
class ServiceContractsTest {
    @Test
    void aFamilyMustComeBackToItsScale() {
        assertThat(family(root -> root * root)).isEmpty();
        assertThat(family(root -> root)).containsOnlyKeys("removes noise, within intervals that hold the truth");
    }

    private static Map<String, String> family(DoubleUnaryOperator back) {
        return Verdict.failures(
                new FamilyContract() {
                    @Override
                    protected Family family() {
                        return new Family() {
                            @Override
                            public String name() {
                                return "x-roots";
                            }

                            @Override
                            public Reduction reduce(Problem problem) {
                                return Reduction.toScale(problem, Math::sqrt, back);
                            }
                        };
                    }

                    @Override
                    protected double draw(double truth, RandomGenerator random) {
                        return Math.pow(Math.sqrt(truth) + 0.4 * random.nextGaussian(), 2);
                    }
                }.clauses());
    }

    @Test
    void aFillerMustBeFiniteAndOfUse() {
        assertThat(filler(value -> value)).isEmpty();
        assertThat(filler(value -> 0)).containsOnlyKeys("does better than the mean");
        assertThat(filler(value -> Double.NaN)).containsKey("fills every gap, and leaves its problem unchanged");
    }

    private static Map<String, String> filler(DoubleUnaryOperator fromRough) {
        return Verdict.failures(
                new GapFillerContract() {
                    @Override
                    protected GapFiller filler() {
                        return new GapFiller() {
                            @Override
                            public String name() {
                                return "x-rough";
                            }

                            @Override
                            public boolean suits(Problem problem) {
                                return true;
                            }

                            @Override
                            public List<double[]> fill(Problem problem) {
                                Cells cells = problem.cells();
                                return List.of(cells.inGaps((t, v) -> fromRough.applyAsDouble(cells.columns()[t][v])));
                            }
                        };
                    }
                }.clauses());
    }

    @Test
    void anEstimatorMustRemoveNoise() {
        assertThat(estimator(1)).isEmpty();
        assertThat(estimator(0)).containsOnlyKeys("removes noise");
    }

    private static Map<String, String> estimator(int steps) {
        return Verdict.failures(
                new EstimatorContract() {
                    @Override
                    protected Estimator estimator() {
                        return new Estimator() {
                            @Override
                            public String name() {
                                return "x-walk";
                            }

                            @Override
                            public boolean suits(Problem problem) {
                                return !problem.isTable();
                            }

                            @Override
                            public Fit fit(Problem fitted) {
                                return problem -> List.of(Candidate.of(name(), () -> new double[][] {
                                    Walks.mean(
                                            problem.engine().graph(),
                                            problem.cells().columns()[0],
                                            steps)
                                }));
                            }
                        };
                    }
                }.clauses());
    }

    @Test
    void aScreenMustSpareOrdinaryReadings() {
        assertThat(screen(100)).isEmpty();
        assertThat(screen(45)).containsOnlyKeys("lets ordinary readings through");
    }

    private static Map<String, String> screen(double limit) {
        return Verdict.failures(
                new ScreenContract() {
                    @Override
                    protected Screen screen() {
                        return new Screen() {
                            @Override
                            public String name() {
                                return "x-limit";
                            }

                            @Override
                            public Problem screen(Problem problem) {
                                double[] first = problem.cells().columns()[0];
                                BitSet high = new BitSet();
                                IntStream.range(0, first.length)
                                        .filter(v -> first[v] > limit)
                                        .forEach(high::set);
                                return problem.setAside(
                                        Finding.note("x-high", "Too high."),
                                        Collections.nCopies(problem.cells().times(), high));
                            }
                        };
                    }
                }.clauses());
    }

    @Test
    void anAdvisorMustOfferARemedyAndLeaveMeasurementsAlone() {
        Finding bare = Finding.decision("x-guess", "A guess.");
        Finding overruled = bare.remedy("Use ", Settings.JOINT.with(true), ".");

        assertThat(advisor(Advice.of(0, Settings.JOINT, false, overruled))).isEmpty();
        assertThat(advisor(Advice.of(0, Settings.JOINT, false, bare)))
                .containsOnlyKeys("gives sound advice, for blank and constant columns too");
        assertThat(advisor(Advice.of(0, Settings.COUNTS, true, overruled)))
                .containsOnlyKeys("takes ordinary measurements for what they are");
    }

    private static Map<String, String> advisor(Advice always) {
        return Verdict.failures(
                new AdvisorContract() {
                    @Override
                    protected Advisor advisor() {
                        return new Advisor() {
                            @Override
                            public String name() {
                                return "x-always";
                            }

                            @Override
                            public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
                                return List.of(always);
                            }
                        };
                    }
                }.clauses());
    }
}
