package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class TextFileTest {
    private static InputStream endless(String pattern) {
        return new InputStream() {
            private int position;

            @Override
            public int read() {
                return pattern.charAt(position++ % pattern.length());
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                for (int at = offset; at < offset + length; at++) {
                    into[at] = (byte) read();
                }
                return length;
            }
        };
    }

    @Test
    void endlessInputMeetsALimit() throws IOException {
        try (TextFile file = new TextFile("f", endless("1,2\n"), 200_000)) {
            assertThatThrownBy(file::readAllBytes).hasMessageContaining("200,000 bytes after decompression");
        }
        TextFile named = new TextFile("f", endless("1,2\n"), 0);
        assertThatThrownBy(new Lines(named, endless("1"))::next).hasMessageContainingAll("line 1", "bytes on the line");
        byte[] commas = ",".repeat(FileLimits.COLUMNS).getBytes(US_ASCII);
        assertThatThrownBy(new DelimitedRow(new Lines(named, commas, commas.length), ',', true)::next)
                .hasMessageContaining("5,000,000 columns");
    }
}
