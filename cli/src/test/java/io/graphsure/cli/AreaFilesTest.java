package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Categories, groups, suppressed counts and the names of results, from file to file. */
class AreaFilesTest extends CommandTest {
    private static final String RATES =
            "denoise --graph ~edges.csv --signal ~t.csv --columns deaths --exposure-column people";
    private static final String MAP = "../examples/data/north-carolina/";

    private static String header(String table) {
        return table.lines().findFirst().orElseThrow();
    }

    @Test
    void oneOutputHoldsWhatTheSeparateFilesDo() throws IOException {
        writeTable("t.csv", "deaths,people", v -> (3 + v % 5 + v / 16) + ",1000");
        String rates = RATES + " --per 1000 --above 6";
        Run apart = succeed(rates + " --lower ~l.csv --upper ~u.csv --exceedance ~e.csv");
        Run together = succeed(rates + " --beside");
        String name = "deaths_rate_per_1000";
        assertThat(header(apart.out())).isEqualTo("id," + name + ",people").isEqualTo(header(read("l.csv")));
        assertThat(header(together.out())).isEqualTo("id,X,X_lower,X_upper,X_above,people".replace("X", name));
        assertThat(together.column(1)).isEqualTo(apart.column(1));
        assertThat(together.column(2)).isEqualTo(column(read("l.csv"), 1));
        assertThat(together.column(3)).isEqualTo(column(read("u.csv"), 1));
        assertThat(together.column(4))
                .isEqualTo(column(read("e.csv"), 1))
                .isEqualTo(succeed(rates).column(2));
        assertThat(fail(2, rates + " --out ~o.npy")).contains("no place for");
    }

    @Test
    void aCategoryActsAsItsIndicatorDoes() throws IOException {
        writeTable(
                "t.csv",
                "deaths,people,kind,flag",
                v -> (v % 3 == 0 ? 9 + v % 4 + ",1000,town,1" : 1 + v % 4 + ",1000,farm,0"));
        Run byText = succeed(RATES + " --covariates kind");
        assertThat(byText.column(1))
                .isEqualTo(succeed(RATES + " --covariates flag").column(1))
                .isNotEqualTo(succeed(RATES).column(1));
        assertThat(byText.out()).contains(",1000,town,1\n");
    }

    @Test
    void suppressedCountsAreCountsUnlessTheUserDeniesIt() throws IOException {
        writeTable("t.csv", "deaths", v -> v % 4 == 0 ? "<5" : 5 + v % 3);
        String command = "denoise --graph ~edges.csv --signal ~t.csv";
        Run run = succeed(command);
        writeTable("zeros.csv", "deaths", v -> v % 4 == 0 ? 0 : 5 + v % 3);
        double ofZeros = Arrays.stream(succeed("denoise --graph ~edges.csv --signal ~zeros.csv --counts")
                        .column(1))
                .sum();
        assertThat(Arrays.stream(run.column(1)).sum() - ofZeros).isBetween(SIZE / 4.0, (double) SIZE);
        assertThat(fail(2, command + " --no-counts")).contains("suppressed counts", "--no-counts");
        writeTable("t.csv", "lead", v -> v % 4 == 0 ? "<5" : 5.5 + v);
        assertThat(fail(2, command)).contains("limits of detection");
    }

    /** The western areas are older and so have more deaths, but each age has one rate everywhere. */
    @Test
    void standardisingRemovesWhatAgeExplains() throws IOException {
        StringBuilder rows = new StringBuilder("area,age,deaths,people\n");
        for (int v = 0; v < SIZE; v++) {
            int old = v % SIDE < SIDE / 2 ? 3000 : 1000;
            rows.append("v" + v + ",young," + (4000 - old) / 500 + "," + (4000 - old) + "\n");
            rows.append("v" + v + ",old," + old / 50 + "," + old + "\n");
        }
        write("t.csv", rows.toString());
        Run run = succeed(RATES + " --strata age");
        assertThat(header(run.out())).isEqualTo("area,deaths_ratio");
        assertThat(Arrays.stream(run.column(1)))
                .hasSize(SIZE)
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(0.01)));
        write("t.csv", rows + "v0,old,1,10\n");
        assertThat(fail(2, RATES + " --strata age")).contains("\"v0\" in the group \"old\"");
        assertThat(fail(2, DENOISE + " --strata age")).contains("--exposure-column");
    }

    @Test
    void countsByAgeBecomeAMapOfExceedance() throws IOException {
        succeed("denoise --graph " + MAP + "counties.geojson --signal " + MAP + "simulated-cases.csv --strata age,sex"
                + " --columns cases --exposure-column population --above 1 --beside --out ~map.geojson");
        Map<String, String> map = json("map.geojson");
        String last = "/features/99/properties/";
        assertThat(map).containsEntry(last + "county", "Yancey").containsKeys(last + "cases", last + "births");
        for (int feature = 0; feature < 100; feature++) {
            String ratio = "/features/" + feature + "/properties/cases_ratio";
            double above = Double.parseDouble(map.get(ratio + "_above"));
            assertThat(above > 0.95).isEqualTo(Double.parseDouble(map.get(ratio + "_lower")) > 1);
        }
    }

    @Test
    void aMapKeepsItsCountsAndGivesRangesAndCategories() throws IOException {
        write(
                "in.geojson",
                Files.readString(Path.of(MAP + "counties.geojson"))
                        .replaceAll("\"deaths\":[1-4],", "\"deaths\":\"1-4\",")
                        .replaceAll("\"county\":\"([A-Z])", "\"initial\":\"$1\",$0"));
        Run run = succeed(
                "denoise --graph ~in.geojson --columns deaths --exposure-column births --covariates initial --out ~map.geojson");
        assertThat(run.err()).contains("Suppressed counts");
        assertThat(json("map.geojson"))
                .containsEntry("/features/0/properties/deaths", "13")
                .containsKey("/features/0/properties/deaths_rate")
                .containsValue("1-4");
    }

    @Test
    void aMarkerInAGroupIsNotSummedAsEvents() throws IOException {
        StringBuilder rows = new StringBuilder("area,age,deaths,people\n");
        for (int v = 0; v < SIZE; v++) {
            rows.append("v" + v + ",young," + (3 + v % 5) + ",1000\n");
            rows.append("v" + v + ",old," + (v == 7 ? 9999 : 20 + v % 7) + ",1200\n");
        }
        write("t.csv", rows.toString());
        String strata = RATES + " --strata age --effort low";
        assertThat(fail(2, strata)).contains("\"old\"", "id \"v7\"", "--missing=9999", "--markers none");
        assertThat(succeed(strata + " --missing=9999").column(1)[7]).isBetween(0.5, 1.5);
        assertThat(succeed(strata + " --markers none").column(1)[7]).isGreaterThan(5);
        write("t.csv", rows.toString().replace("9999", "-2"));
        assertThat(fail(2, strata)).contains("id \"v7\"", "cannot be negative");
    }

    @Test
    void inspectReadsSuppressedCounts() throws IOException {
        writeTable("t.csv", "deaths", v -> v % 4 == 0 ? "<5" : 5 + v % 3);
        String command = "inspect --graph ~edges.csv --signal ~t.csv";
        assertThat(succeed(command).out()).contains("deaths").doesNotContain("Unsettled");
        assertThat(succeed(command + " --no-counts").out()).contains("Unsettled", "suppressed counts");
    }
}
