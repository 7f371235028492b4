package io.graphsure.core.plugin;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The installed plug-ins of one kind. Immutable. A spec is {@code name} or {@code name:key=value,key=value}.
 *
 * @param <T> the kind of plug-in
 */
public final class Catalog<T> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

    private final String kind;
    private final String module;
    private final SortedMap<String, Provider<T>> providers;
    private final OptionData data;

    Catalog(String kind, String module) {
        this(kind, module, new TreeMap<>(), OptionData.NONE);
    }

    private Catalog(String kind, String module, SortedMap<String, Provider<T>> providers, OptionData data) {
        this.kind = kind;
        this.module = module;
        this.providers = providers;
        this.data = data;
    }

    Catalog<T> with(Iterable<? extends Provider<T>> more) {
        SortedMap<String, Provider<T>> all = new TreeMap<>(providers);
        for (Provider<T> provider : more) {
            String type = provider.getClass().getName();
            // Ask for everything once, to blame the provider if it fails. It is stateless, so later calls need no
            // guard.
            Named<Provider<T>> declarer = Named.of("Provider", type, provider);
            String name = declarer.call(provider::name);
            declarer.call(provider::summary);
            declarer.call(provider::options);
            declarer.call(provider::isDefault);
            if (!NAME.matcher(name).matches()) {
                throw new PluginException(type + " has the name \"" + name
                        + "\", but a name must be lower-case letters, digits and hyphens, and begin with a letter.");
            }
            Provider<T> other = all.put(name, provider);
            if (other != null) {
                throw new PluginException("Two " + kind + "s are named \"" + name + "\": "
                        + other.getClass().getName() + " and " + type + ". Remove or rename one.");
            }
        }
        return new Catalog<>(kind, module, all, data);
    }

    Catalog<T> withData(OptionData newData) {
        return new Catalog<>(kind, module, providers, newData);
    }

    /** Returns the providers, by name. */
    public List<Provider<T>> providers() {
        return List.copyOf(providers.values());
    }

    /**
     * Returns the name of the plug-in that {@linkplain Provider#isDefault is the default}, or else of the only one.
     *
     * @throws InvalidInputException if none is installed
     * @throws PluginException if two claim to be
     */
    public String defaultName() {
        List<String> claimants = providers.values().stream()
                .filter(Provider::isDefault)
                .map(Provider::name)
                .toList();
        if (claimants.isEmpty() && providers.size() == 1) {
            return providers.keySet().iterator().next();
        }
        if (claimants.isEmpty()) {
            throw new InvalidInputException(
                    "There is no default " + kind + ". Name one, or add the module io.graphsure:" + module + ".");
        }
        if (claimants.size() > 1) {
            throw new PluginException("Only one " + kind + " can be the default, but " + String.join(" and ", claimants)
                    + " claim to be.");
        }
        return claimants.get(0);
    }

    /** Returns whether the plug-in that a spec names is installed. */
    public boolean contains(String spec) {
        return providers.containsKey(nameIn(spec));
    }

    /**
     * Checks a spec without reading any data that it names, and returns it with every default written out.
     *
     * @throws InvalidInputException if the name, a key or a value is wrong
     */
    public String check(String spec) {
        return optionsOf(spec).toString();
    }

    /**
     * Makes the plug-in that a spec describes.
     *
     * @throws InvalidInputException if the name, a key or a value is wrong
     * @throws PluginException if the provider fails
     */
    public T create(String spec) {
        Provider<T> provider = providerOf(spec);
        Options options = optionsOf(spec);
        return Named.of(capitalizedKind(), options.toString(), provider).call(() -> provider.create(options));
    }

    /**
     * Returns a plug-in as a plan holds it, under its name.
     *
     * @param choice a spec, or an instance
     */
    @SuppressWarnings("unchecked") // The builders take only instances of the kind.
    public Named<T> resolve(Object choice) {
        return choice instanceof String spec
                ? Named.of(capitalizedKind(), check(spec), create(spec))
                : Named.instance(capitalizedKind(), (T) choice);
    }

    private Options optionsOf(String spec) {
        Provider<T> provider = providerOf(spec);
        String subject = capitalizedKind() + " \"" + provider.name() + "\"";
        int colon = spec.indexOf(':');
        return new Options(subject, provider, colon < 0 ? "" : spec.substring(colon + 1), data);
    }

    private String capitalizedKind() {
        return kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1);
    }

    private Provider<T> providerOf(String spec) {
        Provider<T> provider = providers.get(nameIn(spec));
        if (provider == null) {
            String remedy = providers.isEmpty()
                    ? "None is installed: add the module io.graphsure:" + module + "."
                    : "Installed " + kind + "s: " + String.join(", ", providers.keySet()) + ".";
            throw new InvalidInputException("No " + kind + " is named \"" + nameIn(spec) + "\". " + remedy);
        }
        return provider;
    }

    private static String nameIn(String spec) {
        int colon = spec.indexOf(':');
        return (colon < 0 ? spec : spec.substring(0, colon)).strip();
    }
}
