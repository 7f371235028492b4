package io.graphsure.maps.internal;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from the name or the definition of a reference system whether its coordinates may be degrees. */
final class ReferenceSystems {
    private static final Pattern PLANE = Pattern.compile("\\b(PROJC|PROJECTEDCRS|LOCAL_CS|ENGCRS|ProjectedCRS)");
    private static final Pattern EARTH =
            Pattern.compile("\\b(GEOGC|GEODCRS|GEOGRAPHICCRS|GeographicCRS|CRS:*(84|83|27))|\\+proj=l(ong|at)");
    private static final Pattern CODE =
            Pattern.compile("(?i)(?:EPSG|ESRI)\\D[\\d.:/]*?\\b(\\d{4,6})\"|\"code\":\"?(\\d{4,6})");

    /** The codes of geographic systems in the ranges that otherwise hold only projections. */
    private static final Set<Integer> EXCEPTIONS =
            Set.of(3819, 3821, 3823, 3824, 3888, 3889, 3906, 20033, 20040, 20041, 20045, 20046);

    private ReferenceSystems() {}

    /**
     * From 4000 to 19999 the EPSG numbers systems of both kinds as they come. Their coordinates then tell, since a
     * projection's false origin lies far from the area that it is used for.
     */
    static boolean mayBeDegrees(String system) {
        if (PLANE.matcher(system).find() || EARTH.matcher(system).find()) {
            return !PLANE.matcher(system).find();
        }
        Matcher named = CODE.matcher(system);
        if (!named.find()) {
            return false;
        }
        int code = Integer.parseInt(Objects.requireNonNullElse(named.group(1), named.group(2)));
        return (code >= 4000 && code < 20_000) || code / 1000 == 104 || EXCEPTIONS.contains(code);
    }
}
