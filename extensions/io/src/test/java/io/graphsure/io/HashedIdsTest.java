package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashedIdsTest extends FileTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            source,target / a,#x / #x,b / a,b               => #x-a=1.0 #x-b=1.0 a-b=1.0
            source,target / #x,a / #y,a / #z,b / a,b / b,c  => #x-a=1.0 #y-a=1.0 #z-b=1.0 a-b=1.0 b-c=1.0
            a #x 2 / b a 3 / #x b 4 / # a note              => #x-a=2.0 #x-b=4.0 a-b=3.0
            source,target / a,b / #a,c / #b,c / #c,d / b,d  => a-b=1.0 b-d=1.0
            source,target / a,b / #old,a / b,c              => a-b=1.0 b-c=1.0
            """)
    void theWholeEdgeListTellsIdsFromCommentedRows(String list, String expected) throws IOException {
        assertThat(edges(graph(list))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            id,x,y / a,0,0 / #b,1,0 / # c,2,0 / d,3,1           => a #b d
            id,lon,lat / #1,0.5,1 / #note / 2,1.5,1 / 3,2,2     => #1 2 3
            id x y / a 0 0 / b 1 1 / #c 2 1                     => a b #c
            x,y,z / 0.5,1,1 / #1.5,1,2 / 2.5,3,1                => 1 2
            """)
    void aWholeRowOfPointsMayHaveSuchAnId(String table, String ids) throws IOException {
        assertThat(points.read(file("points.txt", table)).labels()).containsExactly(ids.split(" ", -1));
    }

    @Test
    void aTableHasSuchIdsIfTheGraphDoes() throws IOException {
        String table = "id,v / a,2 / #x,4 / # a note / b,6";
        assertThat(halved(join("a,#x / b,#x / a,b", table))).isEqualTo("id,v / a,1 / #x,2 / # a note / b,3");
        assertThat(halved(join("a,x / b,x / a,b", table))).isEqualTo("id,v / a,1 / #x,4 / # a note / b,3");
    }
}
