/** JUnit 5 contracts for the authors of plug-ins. */
module io.graphsure.testkit {
    requires transitive io.graphsure.core;
    requires transitive org.junit.jupiter.api;

    exports io.graphsure.testkit;
}
