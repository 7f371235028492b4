package io.graphsure.spark;

import io.graphsure.core.exception.Wording;
import io.graphsure.core.part.PartCombiner;
import io.graphsure.core.part.PartDenoiser;
import io.graphsure.core.part.PartSurvey;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import scala.Tuple2;

/**
 * Runs a {@link PartDenoiser} on each patch and a {@link PartCombiner} on the driver. Once the patches and their values
 * are in place, nothing is shuffled: each step is one pass that returns sums.
 */
final class HugeGraph {
    private final SparkPlan method;
    private final PartCombiner combiner;
    private final JavaRDD<Part> parts;

    private HugeGraph(SparkPlan method, PartCombiner combiner, JavaRDD<Part> parts) {
        this.method = method;
        this.parts = parts;
        this.combiner = combiner;
    }

    static SparkResult denoise(SparkPlan method, PartCombiner combiner, InputTables tables, int partitions, int halo) {
        Storage results = new Storage();
        try (Storage working = new Storage()) {
            KeyedTables keyed;
            JavaRDD<Tuple2<PartitionPatch, KeyedRows>> patches;
            int vertexCount;
            try (Storage scaffolding = new Storage()) {
                keyed = new KeyedTables(tables, partitions, scaffolding);
                Partitioning partitioning = new Partitioning(keyed.arcs(), halo, scaffolding);
                vertexCount = partitioning.vertexCount();
                patches = working.checkpoint(partitioning
                        .patches()
                        .zip(partitioning.distribute(keyed.values()))
                        .filter(both -> both._1().owned() > 0)
                        .rdd()
                        .toJavaRDD());
            }
            HugeGraph graph =
                    new HugeGraph(method, combiner, working.keepInMemory(prepare(method, patches, vertexCount)));
            List<JavaRDD<Row>> values = new ArrayList<>();
            List<Row> summary = new ArrayList<>();
            keyed.signalIds().forEach((key, id) -> {
                Outcome outcome = graph.denoise(key, results);
                values.add(outcome.values());
                summary.add(summarize(id, outcome.mix(), method.wording()));
            });
            return new SparkResult(
                    keyed.withIds(union(values)),
                    tables.signals().sparkSession().createDataFrame(summary, tables.summarySchema()),
                    results::close);
        } catch (Exception e) {
            results.close();
            throw e;
        }
    }

    private static JavaRDD<Part> prepare(
            SparkPlan method, JavaRDD<Tuple2<PartitionPatch, KeyedRows>> patches, int vertexCount) {
        PartSurvey whole = PartSurvey.merge(patches.map(Tuple2::_1)
                .map(patch -> PartSurvey.of(
                        patch.graph(),
                        patch.owned(),
                        vertexCount,
                        method.plan().get(EngineSettings.LAPLACIAN),
                        seed(method, patch)))
                .collect());
        return patches.map(both -> {
            PartitionPatch patch = both._1();
            SpectralEngine engine = method.engineFor(patch.graph())
                    .seed(seed(method, patch))
                    .partOf(whole.extentOf(patch.owned()))
                    .build();
            return new Part(patch, both._2(), new PartDenoiser(engine, method.plan()));
        });
    }

    /** A patch is the same in every attempt, and so is its seed. */
    private static long seed(SparkPlan method, PartitionPatch patch) {
        return new SplittableRandom(method.plan().get(EngineSettings.SEED)).nextLong() + patch.partition();
    }

    private Outcome denoise(long key, Storage results) {
        double sigma = Settings.givenSigma(method.plan())
                .orElseGet(() ->
                        combiner.sigma(parts.map(part -> part.denoiser().summarizeNoise(part.signal(key)))
                                .collect()));
        double[] thresholds = combiner.thresholds(
                sigma,
                tried -> parts.map(part -> part.denoiser().risks(part.signal(key), sigma, tried))
                        .collect());
        try (Storage working = new Storage()) {
            JavaRDD<Tuple2<long[], PartDenoiser.Trials>> trials = working.keep(parts.map(part ->
                    new Tuple2<>(part.patch().ownedKeys(), part.denoiser().run(part.signal(key), sigma, thresholds))));
            PartCombiner.Mix mix =
                    combiner.mix(sigma, trials.map(both -> both._2().sums()).collect());
            JavaRDD<Row> values = results.checkpoint(trials.map(both -> new Tuple2<>(both._1(), mix.values(both._2()))))
                    .flatMap(both -> IntStream.range(0, both._1().length)
                            .mapToObj(v -> RowFactory.create(key, both._1()[v], both._2()[v]))
                            .iterator());
            return new Outcome(values, mix);
        }
    }

    /** Joins halves, which keeps the lineage shallow. */
    private static JavaRDD<Row> union(List<JavaRDD<Row>> all) {
        int half = all.size() / 2;
        return half == 0 ? all.get(0) : union(all.subList(0, half)).union(union(all.subList(half, all.size())));
    }

    private static Row summarize(Object signal, PartCombiner.Mix mix, Wording wording) {
        Double rmse = mix.estimatedRmse().isPresent() ? mix.estimatedRmse().getAsDouble() : null;
        return RowFactory.create(
                signal,
                mix.sigma(),
                rmse,
                0,
                mix.findings().stream().map(finding -> finding.in(wording)).toArray(String[]::new));
    }

    private record Part(PartitionPatch patch, KeyedRows values, PartDenoiser denoiser) {
        double[] signal(long key) {
            return patch.signal(values, key);
        }
    }

    private record Outcome(JavaRDD<Row> values, PartCombiner.Mix mix) {}
}
