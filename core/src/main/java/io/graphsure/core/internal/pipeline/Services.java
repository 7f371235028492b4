package io.graphsure.core.internal.pipeline;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Service;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.plugin.Plugins;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The installed services of each kind, in the order in which they run. */
record Services(
        List<Named<Advisor>> advisors,
        List<Named<Family>> families,
        List<Named<Screen>> screens,
        List<Named<GapFiller>> fillers,
        List<Named<Estimator>> estimators) {
    private static final Family GAUSSIAN = () -> Family.GAUSSIAN;

    static Services of(Plugins plugins) {
        return new Services(
                load("Advisor", plugins.services(Advisor.class)),
                load("Family", plugins.withService(GAUSSIAN).services(Family.class)),
                load("Screen", plugins.services(Screen.class)),
                load("Gap filler", plugins.services(GapFiller.class)),
                load("Estimator", plugins.services(Estimator.class)));
    }

    private static <T extends Service> List<Named<T>> load(String kind, List<T> found) {
        Map<String, Named<T>> byName = new TreeMap<>();
        for (T service : found) {
            String name = Named.instance(kind, service).call(service::name);
            Named<T> other = byName.put(name, Named.of(kind, name, service));
            if (other != null) {
                throw other.broke(
                        "is the name of both " + other.value().getClass().getName() + " and "
                                + service.getClass().getName() + ". Remove or rename one");
            }
        }
        return byName.values().stream()
                .sorted(Comparator.comparing(each -> each.call(each.value()::rank)))
                .toList();
    }

    Named<Family> family(Plan plan) {
        String name = Settings.family(plan);
        return families.stream()
                .filter(family -> family.name().equals(name))
                .findAny()
                .orElseThrow(() -> new InvalidInputException("No family is named \"" + name + "\". Installed families: "
                        + families.stream().map(Named::name).collect(Collectors.joining(", "))
                        + (families.size() > 1 ? "." : ". Ours are in the module io.graphsure:graphsure-estimators.")));
    }
}
