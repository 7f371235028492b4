package io.graphsure.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PlanTest {
    private static Plan parse(Map<String, List<String>> flags) {
        return Plan.EMPTY.withFlags(Settings.ALL, flag -> Optional.ofNullable(flags.get(flag)));
    }

    @Test
    void flagsAndProvenanceFollowFromTheDeclarations() {
        Plan plan = parse(Map.of(
                "keep-missing",
                List.of(),
                "clip",
                List.of("0,"),
                "scaling",
                List.of("UNIFORM"),
                "sigma",
                List.of("1e-3")));

        assertThat(plan.describe(Settings.ALL))
                .containsEntry("keepMissing", "true")
                .containsEntry("clip", "0.0,Infinity")
                .containsEntry("scaling", "uniform")
                .containsEntry("thresholds", "level");
        assertThat(Settings.givenSigma(plan)).hasValue(0.001);
        assertThat(plan.has(Settings.THRESHOLDS)).isFalse();
    }

    @Test
    void aWrongWordIsRefusedWithItsFlag() {
        assertThatThrownBy(() -> parse(Map.of("clip", List.of("3"))))
                .hasMessageContainingAll("--clip", "MIN,MAX", "\"3\"");
        assertThatThrownBy(() -> parse(Map.of("level", List.of("90")))).hasMessageContaining("between 0 and 1");
    }

    @Test
    void adviceNeverOverridesAChoice() {
        Advice together = Advice.of(0, Settings.JOINT, true, Finding.decision("x", "Alike."));

        assertThat(together.applyTo(Plan.EMPTY).orElseThrow().is(Settings.JOINT))
                .isTrue();
        assertThat(together.applyTo(Plan.EMPTY.with(Settings.JOINT, false))).isEmpty();
    }
}
