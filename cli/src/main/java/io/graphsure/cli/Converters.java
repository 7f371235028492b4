package io.graphsure.cli;

import io.graphsure.core.plan.Setting;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, and says in plain words what a wrong one should have been. */
final class Converters {
    private Converters() {}

    /** Registers converters for the flags of the commands that the parser has. */
    static CommandLine register(CommandLine parser) {
        for (CommandLine subcommand : parser.getSubcommands().values()) {
            for (OptionSpec option : subcommand.getCommandSpec().options()) {
                if (option.type().isEnum()) {
                    registerChoice(subcommand, option.type());
                }
            }
        }
        return parser.registerConverter(Double.class, new Decimal())
                .registerConverter(double.class, new Decimal())
                .registerConverter(Path.class, new FileName());
    }

    /** Reads a finite decimal number, under any locale. */
    static double number(String text) {
        try {
            return Setting.number(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    static String nameOf(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T> void registerChoice(CommandLine parser, Class<T> type) {
        parser.registerConverter(type, new Choice<>(type));
    }

    // These are not lambdas, because JDK 17 cannot archive a lambda of an interface as old as picocli's.

    private static final class Decimal implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return number(text);
        }
    }

    private static final class FileName implements ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            if (text.isEmpty()) {
                throw new TypeConversionException("it must name a file, but was empty.");
            }
            return Path.of(text);
        }
    }

    private record Choice<T>(Class<T> type) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            StringJoiner names = new StringJoiner(", ");
            for (T constant : type.getEnumConstants()) {
                if (nameOf(constant).equalsIgnoreCase(text)) {
                    return constant;
                }
                names.add(nameOf(constant));
            }
            throw new TypeConversionException("it must be one of " + names + ", but was \"" + text + "\".");
        }
    }
}
