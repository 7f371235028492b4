package io.graphsure.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.plan.Readings;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;

/**
 * A user's two tables, checked and in one form: vertex ids are text, numbers are doubles, and a missing value is NaN.
 *
 * @param edges source, target, weight
 * @param signals signal, vertex, value
 * @param vertexType the type that vertex ids have in the results
 */
record InputTables(Dataset<Row> edges, Dataset<Row> signals, DataType vertexType) {
    private static final Set<DataType> INTEGERS =
            Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);
    private static final List<String> MISSING = List.of("", "na", "n/a", "nan", "-nan", "null", "none", "#n/a", "<na>");

    /** Spark's cast would also take 72F and 0x1p3. */
    private static final String NUMBER = "(?i)^\\s*[-+]?((\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?|inf(inity)?)\\s*$";

    static InputTables of(Dataset<Row> edges, Dataset<Row> signals, boolean counts) {
        if (!(edges.sparkSession() instanceof SparkSession)) {
            throw new InvalidInputException("Spark Connect is not supported, since it has no RDDs. Run the program with"
                    + " spark-submit, in a classic session.");
        }
        requireColumns("edges", edges, "source", "target");
        requireColumns("signals", signals, "vertex", "value");
        Set<DataType> types =
                new HashSet<>(List.of(idType(edges, "source"), idType(edges, "target"), idType(signals, "vertex")));
        DataType widest = INTEGERS.containsAll(types) ? DataTypes.LongType : DataTypes.StringType;
        return new InputTables(
                checkedEdges(edges),
                checkedSignals(signals, counts),
                types.size() == 1 ? types.iterator().next() : widest);
    }

    /** Returns the columns of the denoised values, with vertex ids still as text. */
    StructType valueSchema() {
        return signalSchema().add("vertex", DataTypes.StringType).add("value", DataTypes.DoubleType);
    }

    StructType summarySchema() {
        return signalSchema()
                .add("sigma", DataTypes.DoubleType)
                .add("estimated_rmse", DataTypes.DoubleType)
                .add("missing", DataTypes.IntegerType)
                .add("warnings", DataTypes.createArrayType(DataTypes.StringType));
    }

    private StructType signalSchema() {
        return new StructType().add("signal", signals.schema().apply("signal").dataType());
    }

    Dataset<Row> withOriginalIds(Dataset<Row> values) {
        return values.withColumn("vertex", col("vertex").cast(vertexType));
    }

    static InvalidInputException listedTwice(Object signal, String vertex) {
        return new InvalidInputException("Signal " + signal + ", vertex " + vertex
                + ": there are two values. Keep one, or give them different signal ids.");
    }

    private static Dataset<Row> checkedEdges(Dataset<Row> table) {
        Column given = has(table, "weight") ? col("weight") : lit(1.0);
        Dataset<Row> edges = table.select(
                id("source"),
                id("target"),
                (has(table, "weight") ? number(table, "weight") : given).as("weight"),
                given.cast("string").as("text"));
        Column fine = col("source")
                .isNotNull()
                .and(col("target").isNotNull())
                .and(col("weight").between(0, Double.MAX_VALUE));
        for (Row bad : firstThatFails(edges, fine)) {
            String problem = bad.isNullAt(0) || bad.isNullAt(1)
                    ? "an edge needs a vertex at both ends."
                    : "the weight must be finite and not negative, but was " + shown(bad) + ".";
            throw new InvalidInputException("Edge " + bad.get(0) + "-" + bad.get(1) + ": " + problem);
        }
        return edges.drop("text");
    }

    private static Dataset<Row> checkedSignals(Dataset<Row> table, boolean counts) {
        Column text = col("value").cast("string");
        Column missing = typeOf(table, "value") instanceof StringType
                ? text.isNull().or(lower(trim(text)).isInCollection(MISSING))
                : col("value").isNull();
        Dataset<Row> signals = table.select(
                (has(table, "signal") ? col("signal") : lit("value")).as("signal"),
                id("vertex"),
                when(missing, Double.NaN).otherwise(number(table, "value")).as("value"),
                text.as("text"));

        Column inRange = isnan(col("value")).or(col("value").between(counts ? 0 : -Readings.LARGEST, Readings.LARGEST));
        for (Row bad : firstThatFails(
                signals,
                col("signal").isNotNull().and(col("vertex").isNotNull()).and(inRange))) {
            String problem = bad.isNullAt(0) || bad.isNullAt(1)
                    ? "a value needs the ids of its signal and its vertex."
                    : (counts ? "a value must be a count from 0" : "a value must be from -1e60")
                            + " to 1e60, or NaN if it is missing, but was " + shown(bad) + ".";
            throw new InvalidInputException("Signal " + bad.get(0) + ", vertex " + bad.get(1) + ": " + problem);
        }
        if (signals.isEmpty()) {
            throw new InvalidInputException("The table of signals has no rows.");
        }
        return signals.drop("text");
    }

    /** Returns a column as doubles, with null for a text that is no number. */
    private static Column number(Dataset<Row> table, String name) {
        DataType type = typeOf(table, name);
        if (type instanceof StringType) {
            return when(col(name).rlike(NUMBER), col(name).try_cast("double"));
        }
        if (!(type instanceof NumericType || type instanceof BooleanType || type instanceof NullType)) {
            throw new InvalidInputException("Column \"" + name + "\" must hold numbers, but its type is "
                    + type.simpleString() + ". Give that name to the column of numbers.");
        }
        return col(name).cast("double");
    }

    private static List<Row> firstThatFails(Dataset<Row> table, Column condition) {
        return table.filter(condition.eqNullSafe(true).equalTo(false)).takeAsList(1);
    }

    private static String shown(Row row) {
        if (!row.isNullAt(2)) {
            return Double.toString(row.getDouble(2));
        }
        return row.isNullAt(3) ? "missing" : "\"" + row.getString(3) + "\"";
    }

    /** As in a local table, 12 and 12.0 are one id, and an empty one is none. */
    private static Column id(String name) {
        Column text = trim(col(name).cast("string"));
        return when(text.endsWith(".0"), regexp_replace(text, "^(-?\\d+)\\.0$", "$1"))
                .when(text.notEqual(""), text)
                .as(name);
    }

    private static DataType idType(Dataset<Row> table, String name) {
        DataType type = typeOf(table, name);
        if (!INTEGERS.contains(type) && !(type instanceof StringType)) {
            throw new InvalidInputException("Column \"" + name + "\" must hold integers or text, but its type is "
                    + type.simpleString() + ". Cast it to one of them.");
        }
        return type;
    }

    private static DataType typeOf(Dataset<Row> table, String name) {
        return table.select(name).schema().apply(0).dataType();
    }

    private static void requireColumns(String subject, Dataset<Row> table, String... names) {
        for (String name : names) {
            if (!has(table, name)) {
                throw new InvalidInputException("The table of " + subject + " needs a column \"" + name + "\", but has "
                        + Arrays.toString(table.columns()) + ". Rename one.");
            }
        }
    }

    private static boolean has(Dataset<Row> table, String name) {
        return Arrays.stream(table.columns()).anyMatch(name::equalsIgnoreCase);
    }
}
