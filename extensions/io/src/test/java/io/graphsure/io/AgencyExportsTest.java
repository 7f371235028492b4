package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.io.option.DecimalMark;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as statistical offices and monitoring networks publish them. */
class AgencyExportsTest extends FileTest {
    private static final String PATH = "source,target / a,b / b,c";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,year,v / a,2019,1 / b,2019,2 / c,2019,3 / a,2020,4 / b,2020,5 / c,2020,6",
                "week,lat,lon,site,population,cases / 2020W53,1.5,2.5,a,70,1 / 2020W53,1.6,2.6,b,80,2 / 2020W53,1.7,2.7,c,90,3 / 2021W01,1.5,2.5,a,71,4 / 2021W01,1.6,2.6,b,81,5 / 2021W01,1.7,2.7,c,91,6",
                "geo,TIME_PERIOD,OBS_VALUE,count / a,2020M11,1,9 / b,2020M11,2,8 / c,2020M11,3,7 / a,2020M12,4,5 / b,2020M12,5,4 / c,2020M12,6,3",
                "site,date,hour,v / a,2024-01-01,23,1 / b,2024-01-01,23,2 / c,2024-01-01,23,3 / a,2024-01-01,24,4 / b,2024-01-01,24,5 / c,2024-01-01,24,6",
                "site,date,at,v / a,13/1/2024,9:30 AM,1 / b,13/1/2024,9:30 AM,2 / c,13/1/2024,9:30 AM,3 / a,13/1/2024,1:30 PM,4 / b,13/1/2024,1:30 PM,5 / c,13/1/2024,1:30 PM,6",
                "year,month,site,v / 2020,9,a,1 / 2020,9,b,2 / 2020,9,c,3 / 2020,10,a,4 / 2020,10,b,5 / 2020,10,c,6",
                "site,year,v / a,2019,1 / a,2020,4 / a,Total,5 / b,2019,2 / b,2020,5 / b,Total,7 / c,2019,3 / c,2020,6 / c,Total,9",
                "site,year,v / a,2019,1 / b,2019,2 / c,2019,3 / Total,2019,6 / a,2020,4 / b,2020,5 / c,2020,6 / Total,2020,15",
                "Notes,site,year,v / ,a,2019,1 / ,b,2019,2 / ,c,2019,3 / Total,,2019,6 / ,a,2020,4 / ,b,2020,5 / ,c,2020,6 / Total,,,21",
                "site,POC,day,v / a,1,1,0.5 / a,2,1,1.5 / b,1,1,2 / c,1,1,3 / a,1,2,-999 / a,2,2,4 / b,1,2,5 / c,1,2,6",
                "site,time,v / a,2024-01-01 01:00,1 / b,2024-01-01 00:59:59.995,2 / c,2024-01-01 01:00,3 / a,2024-01-01 02:00,4 / b,2024-01-01 02:00,5 / c,2024-01-01 02:00:00.004,6",
                "area,2022,2010 / a,1,4 / b,2,5 / c,3,6",
                "area,201003,202211 / a,1,4 / b,2,5 / c,3,6",
                "area,u,v / a,1,4 / North total,1,4 / b,2,5 / c,3,6 / Subtotal,5,11 / Total,6,15",
                "t,a,b,c,Total / May,1,2,3,6 / June,4,5,6,15",
                "geo,u,v / a,1 p,4 ep / b,2*,5 p / c,3 (e),6 [p]",
                "id,county,u,v / a,001,1,4 / b,003,2,5 / c,110,3,6"
            })
    void eachGivesTheSameSignalsWithNoSetting(String export) throws IOException {
        try (SignalTable table = join(PATH, export)) {
            assertThat(table.labeledGraph().labels()).containsExactly("a", "b", "c");
            assertThat(table.signals()).containsExactly(new double[] {1, 2, 3}, new double[] {4, 5, 6});
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            geo,v / a,2 p / b,: c / c,6                                  => geo,v / a,1 p / b,9 / c,3
            id,year,v / a,1,2 / a,2,4 / a,Total,6 / b,1,6 / b,2,8        => id,year,v / a,1,1 / a,2,2 / a,Total,6 / b,1,3 / b,2,4
            id,POC,day,v / a,1,1,2 / a,2,1,6 / b,1,1,2 / a,1,2,2 / b,1,2,2 => id,POC,day,v / a,1,1,2 / a,2,1,2 / b,1,1,1 / a,1,2,1 / b,1,2,1
            id,year,week,v / a,2020,1,2 / b,2020,1,2 / c,2020,1,2 / a,2020,2,4 / b,2020,2,4 => id,year,week,v / a,2020,1,1 / b,2020,1,1 / c,2020,1,1 / a,2020,2,2 / b,2020,2,2 / c,2020,2,9
            """)
    void whatIsNoValueComesBackAsItWas(String export, String written) throws IOException {
        assertThat(halved(join(PATH, export))).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            id,t,sex,v / a,1,f,1 / a,1,m,2 / b,1,f,3                     => differ in column "sex"
            id,t,POC,pollutant,v / a,1,1,NO2,1 / a,1,2,O3,2 / b,1,1,O3,3 => differ in column "pollutant"
            id,t,POC,v / a,1,1,1 / a,1,2,2 / a,1,1,3                     => line 4: the id "a" at the time "1" is also on line 2
            """)
    void aRepeatIsRefusedWithItsCause(String export, String message) {
        signals.longColumns("id", "t", "v");
        assertRefused(() -> join(PATH, export), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12 mg", "<0.5", "3 bn", "(12.5)", "about 7"})
    void nobodyIsToldToDiscardARealValue(String cell) {
        assertThatThrownBy(() -> join(PATH, "id,v / a,1 / b,2 / c," + cell))
                .hasMessageContaining("number alone")
                .hasMessageNotContaining("missing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"id;people / a;21.013 / b;4.500 / c;103.270", "id;cases;people / a;3;870 / b;4;21.013 / c;5;12"})
    void aPointBetweenSemicolonsMayGroupThousands(String export) throws IOException {
        signals.columns(List.of("people"));
        assertRefused(() -> join(PATH, export), "\"21.013\" can be read in two ways", "DecimalMark.COMMA");
        signals.decimalMark(DecimalMark.COMMA);
        try (SignalTable table = join(PATH, export)) {
            assertThat(table.signal(0)).contains(21_013);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GEO_ID,E1 / Geography,Estimate!!Total / a,1 / b,2 / c,3",
                "code,v / Area,Persons employed / E01,1 / E02,2 / E03,3"
            })
    void oneLabelUnderTheHeaderIsPassedOver(String export) throws IOException {
        try (SignalTable table = signals.read(file("table.csv", export))) {
            assertThat(table.signals()).containsExactly(new double[] {1, 2, 3});
        }
    }

    @Test
    void aLongTableWithTwoMeasurementsNeedsAChoice() throws IOException {
        String export = "site,year,pm,no2,longitude / a,1,1,7,5.5 / b,1,2,8,5.6 / a,2,4,9,5.5 / b,2,5,6,5.6";
        assertRefused(() -> join(PATH, export), "longColumns(\"site\", \"year\", \"no2\")", "in \"no2\", \"pm\".");
        signals.columns(List.of("no2"));
        try (SignalTable table = join(PATH, export)) {
            assertThat(table.signal(1)).startsWith(9, 6);
        }
    }
}
