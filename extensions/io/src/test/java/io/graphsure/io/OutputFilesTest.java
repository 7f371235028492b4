package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputFilesTest extends FileTest {
    @Test
    void nothingChangesWithoutACommit() throws IOException {
        Path old = file("old", "kept");
        try (OutputFiles files = new OutputFiles()) {
            files.stage(old).write(new byte[100_000]);
            files.stage(folder.resolve("new")).close();
            assertRefused(() -> files.stage(folder.resolve("./old")), "two outputs");
            assertRefused(() -> files.stage(folder.resolve("absent/file")), "does not exist");
            assertRefused(() -> files.stage(folder), "folder");
        }
        assertThat(old).hasContent("kept");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    void aRenameThatFailsTakesBackThoseBeforeIt() throws IOException {
        Path old = file("old", "kept");
        Path blocked = folder.resolve("blocked");
        try (OutputFiles files = new OutputFiles()) {
            files.stage(old).write('a');
            files.stage(folder.resolve("new")).write('b');
            files.stage(blocked).write('c');
            files.stage(folder.resolve("last")).write('d');
            Files.createDirectories(blocked.resolve("inner"));
            assertThatIOException().isThrownBy(files::commit).withMessageStartingWith(blocked + ": cannot be written");
        }
        assertThat(old).hasContent("kept");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "blocked");
    }

    @Test
    void nothingIsOnTheDiskBeforeThereIsContentOrBesideTheFilesAfterwards() throws IOException {
        Path zipped = file("old.gz", "earlier");
        try (OutputFiles files = new OutputFiles()) {
            OutputStream out = files.stage(zipped);
            files.stage(folder.resolve("empty"));
            assertThat(folder.toFile().list()).containsExactly("old.gz");
            out.write('a');
            files.commit();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old.gz", "empty");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(zipped))) {
            assertThat(in).hasContent("a");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsSurvive() throws IOException {
        Path real = Files.setPosixFilePermissions(file("real", "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        try (OutputFiles files = new OutputFiles()) {
            files.stage(link).write('a');
            files.stage(folder.resolve("second")).write('b');
            files.commit();
        }
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("a");
        assertThat(folder.resolve("second")).hasContent("b");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }
}
