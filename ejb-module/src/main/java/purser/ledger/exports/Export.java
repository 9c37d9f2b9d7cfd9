package purser.ledger.exports;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import purser.core.ScratchFile;

/** A finished export on disk. Closing it deletes the file. */
public final class Export implements Closeable {

    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final ScratchFile file;

    private Export(ScratchFile file) {
        this.file = file;
    }

    static Export of(Content content) {
        try {
            ScratchFile file = new ScratchFile();
            try {
                Writer out = new BufferedWriter(new OutputStreamWriter(file.output(), StandardCharsets.UTF_8));
                content.writeTo(out);
                out.flush();
            } catch (IOException | RuntimeException failure) {
                file.close();
                throw failure;
            }
            return new Export(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long size() throws IOException {
        return file.size();
    }

    /** Sends the file and deletes it, whether or not the reader stays to the end. */
    public void sendTo(OutputStream out) throws IOException {
        try (file) {
            file.fromStart().transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
