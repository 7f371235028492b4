package io.graphsure.io.internal.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which other programs change an id. Each reduces an id to a key that its spellings share. */
public enum Spelling {
    /** No change at all. */
    EXACT {
        @Override
        String key(String id) {
            return id;
        }
    },

    /** Spreadsheets and word processors: leading zeros, 3e3 for 3000, letter case, quotes and dashes. */
    RETYPED {
        @Override
        String key(String id) {
            int zeros = 0;
            while (zeros + 1 < id.length() && id.charAt(zeros) == '0' && Character.isDigit(id.charAt(zeros + 1))) {
                zeros++;
            }
            int end = id.length() > 1 && id.endsWith(".") ? id.length() - 1 : id.length();
            Matcher power = POWER_OF_TEN.matcher(id);
            if (power.matches()) {
                return power.group(1) + "0".repeat(Integer.parseInt(power.group(2)));
            }
            return Normalizer.normalize(id.substring(zeros, end), Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replace('\u2018', '\'')
                    .replace('\u2019', '\'')
                    .replace('\u201c', '"')
                    .replace('\u201d', '"')
                    .replace('\u2013', '-')
                    .replace('\u2014', '-');
        }
    },
    /**
     * Also the programs that make an id a variable's name, as R, Stata and MATLAB do, wrap it as a literal, or lose its
     * accents. So many ids share such a key that it is a last resort.
     */
    REWRITTEN {
        @Override
        String key(String id) {
            Matcher literal = LITERAL.matcher(id);
            String text = decodedAgain(literal.matches() ? literal.group(2) : id);
            text = FORMATTED.matcher(text).matches() ? text.replaceAll(",0{1,2}$|,", "") : text;
            text = RETYPED.key(PREFIX.matcher(text).replaceFirst(""));
            text = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                    .replaceAll("");
            text = PUNCTUATION.matcher(text).replaceAll("_");
            return text.length() > 1 && text.endsWith("_") ? text.substring(0, text.length() - 1) : text;
        }
    };

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern POWER_OF_TEN = Pattern.compile("([1-9]\\d*+)[eE](1?\\d)");

    /** Python's b'A1', and the ="007" that keeps a spreadsheet from dropping zeros. */
    private static final Pattern LITERAL = Pattern.compile("[b=]?(['\"])(.+)\\1");

    /** A whole number with commas between its thousands, or before a decimal zero. */
    private static final Pattern FORMATTED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,5}|\\d++,00?");

    private static final Pattern PREFIX = Pattern.compile("^[Xx_](?=\\.?\\d)");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]++");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]++");

    abstract String key(String id);

    /** Undoes the reading of UTF-8 as Windows-1252, which makes two signs of each accented letter. */
    private static String decodedAgain(String id) {
        String decoded = new String(id.getBytes(WINDOWS_1252), UTF_8);
        return new String(decoded.getBytes(UTF_8), WINDOWS_1252).equals(id) ? decoded : id;
    }
}
