package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoefficientRowsTest {
    @Test
    void moreRowsThanATableMayHaveAreRefusedBeforeAnyIsMade() {
        List<String> labels = List.of("a");

        assertThat(new CoefficientRows(new OneBand(100_000_000), labels).size()).isEqualTo(100_000_000);
        assertThatThrownBy(() -> new CoefficientRows(new OneBand(100_000_001), labels))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at most 100000000");
    }

    private record OneBand(int size) implements Transform {
        @Override
        public int vertexCount() {
            return 1;
        }

        @Override
        public int bandCount() {
            return 1;
        }

        @Override
        public int bandSize(int band) {
            return size;
        }

        @Override
        public List<Coefficients> analyzeAll(List<double[]> signals) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
            throw new UnsupportedOperationException();
        }
    }
}
