package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.spectral.SpectralEngine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.slf4j.LoggerFactory;

class MessagesTest {
    private final StringWriter err = new StringWriter();

    @Test
    void progressMakesWayForMessages() {
        try (Terminal terminal = new Terminal(new PrintWriter(err), true)) {
            terminal.progress("Denoising", 1, 4);
            terminal.redraw();
            terminal.warn("Mind the gap.");
        }

        assertThat(err.toString()).contains("Denoising, 25% (", "s)\r\033[Kwarning: Mind the gap.");
    }

    @Test
    void aLogGetsNoProgressNoRepeatsAndNoControlCharacters() {
        try (Terminal terminal = new Terminal(new PrintWriter(err), false)) {
            terminal.progress("Denoising", 1, 4);
            terminal.redraw();
            terminal.warn("Id \033[2J.");
            terminal.warn("Id \033[2J.");
        }

        assertThat(err.toString().lines()).containsExactly("warning: Id ?[2J.");
    }

    @Test
    void whatIsLoggedAppearsOnceAndTheEnginesWarningsAreLeftToTheCommands() {
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        PrintStream usual = System.err;
        System.setErr(new PrintStream(logged, true, StandardCharsets.UTF_8));
        try {
            for (int band : new int[] {1, 2, 1}) {
                LoggerFactory.getLogger("org.example").warn("Band {} is empty.", band);
            }
            LoggerFactory.getLogger("org.example").info("Starting.");
            LoggerFactory.getLogger(SpectralEngine.class).warn("No native library.");
        } finally {
            System.setErr(usual);
        }

        assertThat(logged.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("warning: Band 1 is empty.", "warning: Band 2 is empty.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellReadsAQuotedCommandBackAsItWas() throws IOException {
        List<String> words =
                List.of("--frame", "sgwt:base=2", "my file.csv", "it's", "$HOME", "`pwd`", "", "*", "~", "a;b", "\\");
        String script = "graphsure() { printf '%s\\n' \"$@\"; }; " + Shell.command(words);

        byte[] echoed =
                new ProcessBuilder("sh", "-c", script).start().getInputStream().readAllBytes();

        assertThat(new String(echoed, StandardCharsets.UTF_8).lines()).containsExactlyElementsOf(words);
    }
}
