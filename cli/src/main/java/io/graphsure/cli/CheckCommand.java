package io.graphsure.cli;

import picocli.CommandLine.Command;

@Command(
        description = "Hide some readings, and say whether denoising predicts them better than simple rivals do.",
        customSynopsis = "graphsure check [--graph FILE] --signal FILE [FLAGS OF denoise]")
final class CheckCommand extends DenoiseCommand {
    @Override
    boolean checks() {
        return true;
    }
}
