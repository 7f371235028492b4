package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.io.option.DateOrder;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times are given between bars, and expected as UTC in ISO's spelling, which the JDK's own parser reads. */
class TimesTest extends FileTest {
    private double[] ofLong(String times) throws IOException {
        String rows = "id\tt\tv / a\t" + times.replace("|", "\t1.5 / a\t") + "\t1.5";
        try (SignalTable table = signals.longColumns("id", "t", "v").read(file("long.tsv", rows))) {
            return table.times().orElseThrow();
        }
    }

    private Optional<double[]> ofWide(String times) throws IOException {
        String rows = "id\t" + times.replace('|', '\t') + " / a" + "\t1.5".repeat(times.split("\\|", -1).length);
        try (SignalTable table = new SignalReader().read(file("wide.tsv", rows))) {
            return table.times();
        }
    }

    private static double[] seconds(String times) {
        return Arrays.stream(times.split("\\|", -1))
                .mapToDouble(time ->
                        (double) Instant.parse(time + "T00:00:00Z".substring(Math.min(9, time.length() - 10)))
                                        .toEpochMilli()
                                / 1000)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            2024-02-28|2024-2-29|2024/03/01|2024.03.02                 => 2024-02-28|2024-02-29|2024-03-01|2024-03-02
            01/10/05|13/10/05|31/03/06                                 => 2005-10-01|2005-10-13|2006-03-31
            1/2/2024|1/13/2024                                         => 2024-01-02|2024-01-13
            31.12.99|01.01.00                                          => 1999-12-31|2000-01-01
            01/01/2020|01/01/2021                                      => 2020-01-01|2021-01-01
            5-Jan-24|06-FEB-24|7 March 2024|May 8, 2024|09jun2024      => 2024-01-05|2024-02-06|2024-03-07|2024-05-08|2024-06-09
            Mon, 1 Jan 2024|Tuesday, January 2, 2024                   => 2024-01-01|2024-01-02
            2023-12|Jan 2024|2/2024|2024Q2                             => 2023-12-01|2024-01-01|2024-02-01|2024-04-01
            2020-W53|2021W01|2021-W01-3|2021W017|W02 2021              => 2020-12-28|2021-01-04|2021-01-06|2021-01-10|2021-01-11
            2024-060|2024-366T10:00                                    => 2024-02-29|2024-12-31T10
            2020M11|2020M12D05|2021-S2|Q4 2021|2022 JAN|2022K2         => 2020-11-01|2020-12-05|2021-07-01|2021-10-01|2022-01-01|2022-04-01
            2011/12|2012/13|2013-2014                                  => 2011-01-01|2012-01-01|2013-01-01
            20051031|20051101                                          => 2005-10-31|2005-11-01
            2005103123|2005110100                                      => 2005-10-31T23|2005-11-01
            2024-01-01|2024-01-01 9:30|2024-01-01T10:00:00.25          => 2024-01-01|2024-01-01T09:30|2024-01-01T10:00:00.25
            20240101T0930|2024-01-01T11|2024-01-01 24:00               => 2024-01-01T09:30|2024-01-01T11|2024-01-02
            1/13/24 12:05 AM|1/13/24 12:05:01 pm|1/13/24, 1:00PM       => 2024-01-13T00:05|2024-01-13T12:05:01|2024-01-13T13
            2023-10-29T02:45+02:00|2023-10-29 02:15:00+0100            => 2023-10-29T00:45|2023-10-29T01:15
            2024-01-01T05:00Z|2024-01-01 06:00 UTC|2024-01-01 02:00-05 => 2024-01-01T05|2024-01-01T06|2024-01-01T07
            2024-01-01T12:00+05:30[Asia/Kolkata]                       => 2024-01-01T06:30
            9:00|10:30:15                                              => 1970-01-01T09|1970-01-01T10:30:15
            """)
    void longAndWideTablesReadTheUsualSpellingsAlike(String times, String expected) throws IOException {
        assertThat(ofLong(times)).containsExactly(seconds(expected));
        assertThat(ofWide(times).orElseThrow()).containsExactly(seconds(expected));
    }

    @Test
    void numbersStayNumbers() throws IOException {
        assertThat(ofWide("1929|1930|1935").orElseThrow()).containsExactly(1929, 1930, 1935);
        assertThat(ofLong("1700000060|1700000000")).containsExactly(1_700_000_000, 1_700_000_060);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            01/01/2024|01/02/2024                => dateOrder(DateOrder.DMY) if it is 1 February 2024, or SignalReader.dateOrder(DateOrder.MDY) if it is 2 January 2024
            24/01/01|24/01/15|24/02/01           => DateOrder.YMD
            22/11/01|22/12/01|23/01/01|23/02/01  => DateOrder.YMD
            30/04/05|31/04/05                    => "31/04/05" is a date only if its year comes first
            13/01/2024|01/14/2024                => line 3, column "t": "01/14/2024" is not a date in the order dmy
            2023-02-28|2023-02-30                => line 3, column "t": "2023-02-30" is not a date
            2024-01-01 10:00|2024-01-01 25:00    => is not a date
            2024-01-01 10:00|2024-01-01 13:00 AM => is not a date
            2024-01-01 10:00|2024-01-01 10.5     => is not a date
            2021-W52|2021-W53                    => "2021-W53" is not a date
            2020M12|2020M13                      => "2020M13" is not a date
            2023-10-29 02:00 CEST                => is not a date
            2024-01-01T10:00Z|2024-01-01T11:00   => cannot be put in order
            31/12/68|31/12/69                    => Write the years with four digits
            """)
    void doubtIsAnErrorInALongTableAndNoTimesInAWideOne(String times, String message) throws IOException {
        assertRefused(() -> ofLong(times), message);
        assertThat(ofWide(times)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"DMY, 2003-02-01", "MDY, 2003-01-02", "YMD, 2001-02-03"})
    void theUserSettlesTheOrder(DateOrder order, String expected) throws IOException {
        signals.dateOrder(order);

        assertThat(ofLong("01/02/03")).containsExactly(seconds(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y1|y2", "2|1", "1|1.0", "2024-01-01|Total", "March|April"})
    void otherNamesAreNoTimes(String names) throws IOException {
        assertThat(ofWide(names)).isEmpty();
    }
}
