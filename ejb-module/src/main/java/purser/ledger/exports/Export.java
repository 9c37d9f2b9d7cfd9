package purser.ledger.exports;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A finished export on disk. Closing it deletes the file. */
public final class Export implements Closeable {

    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path file;

    private Export(Path file) {
        this.file = file;
    }

    static Export of(Content content) {
        try {
            Path file = Files.createTempFile("purser-export-", null);
            try (Writer out = Files.newBufferedWriter(file)) {
                content.writeTo(out);
            } catch (IOException | RuntimeException failure) {
                Files.delete(file);
                throw failure;
            }
            return new Export(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long size() throws IOException {
        return Files.size(file);
    }

    /** Sends the file and deletes it, whether or not the reader stays to the end. */
    public void sendTo(OutputStream out) throws IOException {
        try (this) {
            Files.copy(file, out);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
