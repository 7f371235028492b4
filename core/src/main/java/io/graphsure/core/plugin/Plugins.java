package io.graphsure.core.plugin;

import io.graphsure.core.exception.PluginException;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The plug-ins that can be named in specs, and the services that take part in runs. This is an immutable value, not a
 * global registry. Two providers of one kind and name are refused with a {@link PluginException} that names both.
 */
public final class Plugins {
    private final ClassLoader loader;
    private Catalog<TightFrame> frames = new Catalog<>("frame", "graphsure-frames");
    private Catalog<ThresholdRule> rules = new Catalog<>("rule", "graphsure-thresholds");
    private Catalog<NoiseModel> noiseModels = new Catalog<>("noise model", "graphsure-estimators");
    private Catalog<SigmaEstimator> sigmaEstimators = new Catalog<>("sigma estimator", "graphsure-estimators");
    private Catalog<TableEstimator> tableEstimators = new Catalog<>("table estimator", "graphsure-tables");
    private List<Object> addedServices = List.of();

    private Plugins(ClassLoader loader) {
        this.loader = loader;
    }

    /** Returns no providers at all. */
    public static Plugins none() {
        return new Plugins(usualLoader());
    }

    /** Finds the plug-ins that the thread's context class loader sees or, if it has none, that core's sees. */
    public static Plugins discover() {
        return discover(usualLoader());
    }

    private static ClassLoader usualLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? Plugins.class.getClassLoader() : context;
    }

    /** Finds the plug-ins that a class loader sees, on the class path and the module path. */
    public static Plugins discover(ClassLoader loader) {
        return new Plugins(loader).copy(found -> {
            found.frames = found.frames.with(found.services(FrameProvider.class));
            found.rules = found.rules.with(found.services(RuleProvider.class));
            found.noiseModels = found.noiseModels.with(found.services(NoiseProvider.class));
            found.sigmaEstimators = found.sigmaEstimators.with(found.services(SigmaProvider.class));
            found.tableEstimators = found.tableEstimators.with(found.services(TableProvider.class));
        });
    }

    /** Returns these plug-ins and one more frame. */
    public Plugins with(FrameProvider provider) {
        return copy(more -> more.frames = frames.with(List.of(provider)));
    }

    /** Returns these plug-ins and one more rule. */
    public Plugins with(RuleProvider provider) {
        return copy(more -> more.rules = rules.with(List.of(provider)));
    }

    /** Returns these plug-ins and one more noise model. */
    public Plugins with(NoiseProvider provider) {
        return copy(more -> more.noiseModels = noiseModels.with(List.of(provider)));
    }

    /** Returns these plug-ins and one more sigma estimator. */
    public Plugins with(SigmaProvider provider) {
        return copy(more -> more.sigmaEstimators = sigmaEstimators.with(List.of(provider)));
    }

    /** Returns these plug-ins and one more table estimator. */
    public Plugins with(TableProvider provider) {
        return copy(more -> more.tableEstimators = tableEstimators.with(List.of(provider)));
    }

    /**
     * Returns these plug-ins and one more of the {@link #services}, which needs no declaration, and replaces a declared
     * one of its class.
     */
    public Plugins withService(Object service) {
        return copy(more -> more.addedServices =
                Stream.concat(addedServices.stream(), Stream.of(service)).toList());
    }

    /** Returns these plug-ins with a source for the options that name data. */
    public Plugins withData(OptionData data) {
        Objects.requireNonNull(data, "data");
        return copy(other -> {
            other.frames = frames.withData(data);
            other.rules = rules.withData(data);
            other.noiseModels = noiseModels.withData(data);
            other.sigmaEstimators = sigmaEstimators.withData(data);
            other.tableEstimators = tableEstimators.withData(data);
        });
    }

    private Plugins copy(Consumer<Plugins> change) {
        Plugins copy = new Plugins(loader);
        copy.frames = frames;
        copy.rules = rules;
        copy.noiseModels = noiseModels;
        copy.sigmaEstimators = sigmaEstimators;
        copy.tableEstimators = tableEstimators;
        copy.addedServices = addedServices;
        change.accept(copy);
        return copy;
    }

    /** Returns the frames. */
    public Catalog<TightFrame> frames() {
        return frames;
    }

    /** Returns the threshold rules. */
    public Catalog<ThresholdRule> rules() {
        return rules;
    }

    /** Returns the noise models. */
    public Catalog<NoiseModel> noiseModels() {
        return noiseModels;
    }

    /** Returns the sigma estimators. */
    public Catalog<SigmaEstimator> sigmaEstimators() {
        return sigmaEstimators;
    }

    /** Returns the table estimators. */
    public Catalog<TableEstimator> tableEstimators() {
        return tableEstimators;
    }

    /** Returns what the parts of the automatic method list, one after another. */
    public <T> List<T> automatic(Function<AutomaticMethod, List<T>> list) {
        return services(AutomaticMethod.class).stream()
                .flatMap(method -> Named.instance("Automatic method", method).map(list).value().stream())
                .toList();
    }

    /**
     * Returns the implementations of one of core's service interfaces, in the order of their classes' names. The class
     * loader finds them even for {@link #none()}.
     */
    public <T> List<T> services(Class<T> type) {
        return services(type, own -> ServiceLoader.load(type, own));
    }

    /** The same for another module's interface. Only that module may load it, so it passes the call. */
    public <T> List<T> services(Class<T> type, Function<ClassLoader, ServiceLoader<T>> load) {
        try {
            return Stream.concat(
                            load.apply(loader).stream()
                                    .filter(found -> addedServices.stream().noneMatch(found.type()::isInstance))
                                    .map(ServiceLoader.Provider::get),
                            addedServices.stream().filter(type::isInstance).map(type::cast))
                    .sorted(Comparator.comparing(service -> service.getClass().getName()))
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new PluginException("A plug-in could not be loaded: " + e.getMessage(), e);
        }
    }
}
