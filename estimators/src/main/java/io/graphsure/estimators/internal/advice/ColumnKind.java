package io.graphsure.estimators.internal.advice;

import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column holds, if that is no measurement. The first kind that fits is taken. */
enum ColumnKind {
    CONSTANT("a constant", "") {
        @Override
        boolean fits(ValueSample sample, boolean named) {
            return sample.quantile(0) == sample.quantile(1);
        }
    },
    IDS("ids", "id|[fgo]id|objectid|fips\\w*|geoid|code|key|zip|postcode") {
        @Override
        boolean fits(ValueSample sample, boolean named) {
            int count = sample.values().length;
            return sample.isWhole()
                    && (named
                            || (count >= FEWEST_TO_JUDGE
                                    && sample.distinct().length == count
                                    && sample.evenness() > 0.6));
        }
    },
    YEARS("years", "year|yr|built|jahr|annee|anno") {
        @Override
        boolean fits(ValueSample sample, boolean named) {
            return sample.isWhole()
                    && (named
                            ? sample.quantile(0.1) >= 1700 && sample.quantile(1) <= 2100
                            : sample.quantile(0) >= 1700
                                    && sample.quantile(1) >= 1950
                                    && sample.quantile(1) <= 2060
                                    && sample.likeness() < ALIKE);
        }
    },
    /** Its largest value is common, as that of counts or of rounded readings is not. */
    CODES(
            "codes or flags",
            "class|type|cat|category|landuse|landcover|zone|region|district|state|group|cluster|flag|status|qc|month") {
        @Override
        boolean fits(ValueSample sample, boolean named) {
            double[] distinct = sample.distinct();
            int count = sample.values().length;
            if (!sample.isWhole()
                    || distinct.length > MOST_CODES
                    || (!named && count < Math.max(FEWEST_TO_JUDGE, 4 * distinct.length))) {
                return false;
            }
            double largest = distinct[distinct.length - 1];
            long atTop = Arrays.stream(sample.values())
                    .filter(value -> value == largest)
                    .count();
            boolean flag = distinct.length == 2;
            boolean scattered = largest - distinct[0] >= 2 * distinct.length
                    && count >= 8 * distinct.length
                    && atTop > 1
                    && sample.evenness() < 0.5;
            boolean abrupt = atTop > Math.max(3, 0.5 * count / distinct.length);
            return named || flag || scattered || (abrupt && !isGraded(sample));
        }
    },
    /** Neighbours differ by a large factor, far beyond the noise of any count or instrument. */
    SIZES(
            "populations or sizes",
            "pop|population|popul\\w*|totpop|totalpop|residents|inhabitants|einwohner|habitants|households|persons|people|births|aland|awater") {
        @Override
        boolean fits(ValueSample sample, boolean named) {
            return sample.isWhole()
                    && sample.quantile(0) >= 0
                    && (named
                            ? sample.quantile(0.5) >= 30
                            : sample.quantile(0.5) >= 500
                                    && Scatter.median(sample.overEdges((a, b) -> Math.abs(Math.log((a + 1) / (b + 1)))))
                                            > Math.log(1.4)
                                    && sample.likeness() < ALIKE);
        }
    },
    COORDINATES(
            "coordinates",
            "lon|long|lng|longitude|lat|latitude|easting|northing|coords?|[xy]coord|intptl(at|on)|centroid") {
        @Override
        boolean fits(ValueSample sample, boolean named) {
            return named && !(sample.likeness() < ALIKE);
        }
    };

    private static final int FEWEST_TO_JUDGE = 20;
    private static final int MOST_CODES = 60;

    /** From this {@linkplain ValueSample#likeness likeness} on, the graph explains much of a column. */
    private static final double ALIKE = 0.5;

    private final String words;
    private final Pattern names;

    ColumnKind(String words, String names) {
        this.words = words;
        this.names = Pattern.compile(names);
    }

    abstract boolean fits(ValueSample sample, boolean named);

    /** Returns the kind of a variable, or nothing for a measurement. */
    static Optional<ColumnKind> of(Variable variable, ValueSample sample) {
        return Arrays.stream(values())
                .filter(kind -> kind.fits(sample, variable.isNamed(kind.names)))
                .findFirst();
    }

    Finding reason() {
        return Finding.decision("unchanged", "Left unchanged, as it seems to hold " + words + ".")
                .remedy("To denoise it, name it with ", Settings.COLUMNS.with(), ".");
    }

    /** Rounded readings often differ between neighbours, but by little. Codes differ rarely, or by anything. */
    private static boolean isGraded(ValueSample sample) {
        return sample.likeness() > ALIKE && sample.meanOverEdges((a, b) -> Math.abs(Math.signum(a - b))) > 0.35;
    }
}
