/** A Guice module that provides the plug-ins and denoisers. */
@SuppressWarnings("requires-transitive-automatic") // Guice has a stable module name but no descriptor.
module io.graphsure.guice {
    requires transitive io.graphsure.core;
    requires transitive com.google.guice;

    exports io.graphsure.guice;

    opens io.graphsure.guice to
            com.google.guice;
}
