package io.graphsure.cli;

import io.graphsure.core.evaluation.Score;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.SignalTable;
import io.graphsure.io.option.DecimalMark;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Compare signals with a truth: SNR, PSNR and RMSE.",
        customSynopsis = "graphsure score --truth FILE --signal FILE [FLAGS]")
final class ScoreCommand extends Subcommand {
    @Option(
            names = "--truth",
            required = true,
            paramLabel = "FILE",
            description = "One true signal for all, or one for each. A table or a mesh.")
    @Nullable
    Path truth;

    @Option(
            names = "--signal",
            required = true,
            paramLabel = "FILE",
            description = "The signals to score. A table or a mesh.")
    @Nullable
    Path signal;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark of both.")
    DecimalMark decimal = DecimalMark.AUTO;

    @Mixin
    TableFlags table = new TableFlags();

    @Override
    void run(Session session) throws IOException {
        table.check();
        Path truthFile = session.input("--truth", Objects.requireNonNull(truth));
        Path signalFile = session.input("--signal", Objects.requireNonNull(signal));
        Terminal terminal = session.terminal();
        terminal.begin("Scoring");
        try (SignalTable estimates = readEstimates(signalFile, terminal);
                SignalTable truths = table.readTruth(truthFile, estimates, decimal, terminal)) {
            IntFunction<double[]> truthOf = Partners.of("A truth", truths, truths.signals(), estimates, truthFile);
            List<Score> scores = new ArrayList<>();
            StringWriter rows = new StringWriter();
            Csv csv = new Csv(rows, true, "signal", "snr", "psnr", "rmse", "values");
            for (int i = 0; i < estimates.signalCount(); i++) {
                Score score = Score.of(truthOf.apply(i), estimates.signal(i));
                csv.row(estimates.names().get(i), score.snr(), score.psnr(), score.rmse(), score.count());
                if (score.count() > 0) {
                    scores.add(score);
                }
            }
            if (scores.isEmpty()) {
                throw new InvalidInputException(
                        "No vertex has a value in both " + signalFile + " and " + truthFile + ".");
            }
            session.print(rows.toString());
            terminal.tell("Mean of " + Words.count(scores.size(), "signal") + ": SNR " + mean(scores, Score::snr)
                    + " dB, PSNR " + mean(scores, Score::psnr) + " dB, RMSE " + mean(scores, Score::rmse));
        }
    }

    private SignalTable readEstimates(Path file, Terminal terminal) {
        SignalTable estimates = table.reader(decimal).read(file);
        terminal.warnOf(estimates.repairs());
        return estimates;
    }

    private static String mean(List<Score> scores, ToDoubleFunction<Score> measure) {
        return Words.rounded(scores.stream().mapToDouble(measure).average().orElseThrow());
    }
}
