package io.graphsure.core.internal.kernel;

import java.util.Optional;

/** Loads the Vector API step where it is both present and fast. */
final class StepLoader {
    static final ChebyshevStep FASTEST = load();

    private StepLoader() {}

    private static ChebyshevStep load() {
        Optional<Module> vectorModule = ModuleLayer.boot().findModule("jdk.incubator.vector");
        // Without the optimising compiler every vector is an object, which is far slower than plain code.
        String mode = System.getProperty("java.vm.info", "");
        if (vectorModule.isEmpty() || mode.contains("interpreted") || mode.contains("emulated-client")) {
            return PlainStep.INSTANCE;
        }
        try {
            StepLoader.class.getModule().addReads(vectorModule.get());
            return Class.forName(StepLoader.class.getPackageName() + ".VectorStep")
                    .asSubclass(ChebyshevStep.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            // No SIMD unit, or an incubating API that has moved on. The engine's description names the kernel.
            return PlainStep.INSTANCE;
        }
    }
}
