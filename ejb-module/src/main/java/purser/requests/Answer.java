package purser.requests;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The first answer to a key: a view as JSON, or a refusal's code and detail. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Queries read these fields.
public class Answer {

    @Embeddable
    public record Key(String userName, String requestKey) {}

    @EmbeddedId
    private Key id;

    private String fingerprint;
    private @Nullable String refusal;
    private String body;

    protected Answer() {}

    Answer(RequestKey key, @Nullable String refusal, String body) {
        this.id = new Key(key.user(), key.key());
        this.fingerprint = key.fingerprint();
        this.refusal = refusal;
        this.body = body;
    }
}
