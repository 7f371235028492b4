package io.graphsure.maps.internal;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The encodings that a shapefile states for its table: by name in its {@code .cpg} file, or by a byte in its header.
 */
final class CodePages {
    private static final Pattern ISO = Pattern.compile("(?i)(?:ISO)?[-_ ]?8859[-_]?(\\d+)");
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:ANSI|OEM|CP|MS|windows)?[-_ ]?(\\d{3,5})");

    /** Each code page, and then the language drivers of dBASE that use it. Driver 57 only says "the writer's own". */
    private static final String DRIVERS = """
            437 01 09 0B 0D 0F 11 15 18 19 1B
            737 6A 86
            850 02 0A 0E 10 12 14 16 1A 1D 25 37
            852 1F 22 23 40 64 87
            857 6B 88
            860 24
            861 67
            863 1C 6C
            865 08 17 66
            866 26 65
            874 50 7C
            932 13 7B
            936 4D 7A
            949 4E 79
            950 4F 78
            1250 C8
            1251 C9
            1252 03 58 59
            1253 CB
            1254 CA
            1255 7D
            1256 7E
            1257 CC
            10000 04
            10007 96
            10029 97
            """;

    /** Programs on Windows write these names for its code pages, which have more characters than the standards. */
    private static final Map<String, String> SUPERSETS =
            Map.of("SJIS", "932", "SHIFT_JIS", "932", "GB2312", "936", "EUC-KR", "949", "BIG5", "950");

    private static final Map<String, String> NAMED_PAGES = Map.of(
            "65001",
            "UTF-8",
            "54936",
            "GB18030",
            "10000",
            "x-MacRoman",
            "10007",
            "x-MacCyrillic",
            "10029",
            "x-MacCentralEurope");

    private CodePages() {}

    static Optional<Charset> ofDriver(byte driver) {
        String code = HexFormat.of().withUpperCase().toHexDigits(driver);
        return DRIVERS.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(words -> words.contains(code))
                .findFirst()
                .flatMap(words -> named(words.get(0)));
    }

    /** A number means the code page of Windows. Java's own "cp932" and its like are IBM's, which differ. */
    static Optional<Charset> named(String name) {
        Matcher iso = ISO.matcher(name);
        Matcher page = NUMBER.matcher(SUPERSETS.getOrDefault(name.toUpperCase(Locale.ROOT), name));
        Stream<String> candidates = iso.matches()
                ? Stream.of("ISO-8859-" + iso.group(1))
                : page.matches()
                        ? Stream.of(
                                NAMED_PAGES.getOrDefault(page.group(1), "windows-" + page.group(1)),
                                "cp" + page.group(1))
                        : Stream.of(name);
        return candidates
                .filter(known -> known.matches("\\p{Alnum}[-\\w]*") && Charset.isSupported(known))
                .findFirst()
                .map(Charset::forName);
    }
}
