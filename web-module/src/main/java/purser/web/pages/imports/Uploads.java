package purser.web.pages.imports;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.SessionScoped;
import java.io.IOException;
import java.io.Serializable;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;
import purser.core.Reason;
import purser.core.Refusal;

/** The session's latest upload. Its file is deleted when another takes its place, or the session ends. */
@SessionScoped
public class Uploads implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final System.Logger LOG = System.getLogger(Uploads.class.getName());

    private transient @Nullable Upload latest;

    synchronized void keep(Upload upload) {
        discard();
        latest = upload;
    }

    synchronized Upload get(@Nullable String id) throws Refusal {
        if (latest == null || !latest.id().equals(id)) {
            throw new Refusal(
                    Reason.NOT_FOUND,
                    "This upload is no longer kept. Upload the file again: rows that were imported are skipped.");
        }
        return latest;
    }

    @PreDestroy
    synchronized void discard() {
        try {
            if (latest != null) {
                latest.delete();
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "An upload could not be deleted", e);
        }
    }
}
