package purser.web.pages.support;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Order;
import purser.core.Refusal;
import purser.requests.Requests;
import purser.txpolicy.Retries;

/** Runs the form that was sent: once, then a redirect; or else the same form again, with its error beside its field. */
@Model
public class Form {

    public interface Work {
        Done run() throws Refusal, IOException;
    }

    private static final String SENT_BEFORE =
            "This form was sent before, so nothing was done again. This is the earlier answer: ";

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private boolean repeated;
    private String key = UUID.randomUUID().toString();

    @Inject
    private HttpServletRequest request;

    @Inject
    private Visit visit;

    @Inject
    private AccountHints hints;

    @EJB
    private Requests requests;

    /** A form that comes back keeps its key, so that sending it again after an unknown outcome cannot post twice. */
    @PostConstruct
    void keepKey() {
        String sent = request.getParameter("key");
        if (sent != null && sent.matches("[0-9a-f-]{36}")) {
            key = sent;
        }
    }

    public String getKey() {
        return key;
    }

    /** For the page, which says what the field holds at first. */
    public Field input(String name, @Nullable Object initial) {
        return fields.computeIfAbsent(name, absent -> new Field(name, Objects.toString(initial, "")));
    }

    public Field field(String name) {
        return input(name, null);
    }

    public String text(String name) {
        return field(name).stripped();
    }

    /** From now on, what an order says of its field is about this one of the form. */
    public void alias(String ofTheOrder, String ofTheForm) {
        aliases.put(ofTheOrder, ofTheForm);
    }

    /** An amount in the currency of this account. */
    public BigDecimal money(String name, String account) {
        return field(name).money(hints.currencyOf(account));
    }

    /** For an order that moves money: the form's key is its idempotency key. */
    public <T> T once(Order order, Class<T> view, Requests.KeyedCall<T> facade) throws Refusal {
        repeated = true;
        return requests.once(key, order, view, fresh -> {
            repeated = false;
            return facade.call(fresh);
        });
    }

    public <T> T run(Order order, Retries.Work<T, Refusal> facade) throws Refusal {
        return requests.run(order, facade);
    }

    /** The same form sent again leads to the first result. */
    public void submit(Work work) {
        repeated = true;
        apply(() -> visit.submission(key).once(request.getParameterMap(), () -> {
            repeated = false;
            return work.run();
        }));
    }

    /** For work that must happen each time and is safe to repeat, such as a setting. */
    public void apply(Work work) {
        try {
            Done done = work.run();
            visit.notice(Stream.concat(
                            Stream.of((repeated && !done.notice().isEmpty() ? SENT_BEFORE : "") + done.notice()),
                            fields.values().stream().flatMap(field -> field.reading().stream()))
                    .collect(Collectors.joining(" ")));
            FacesContext.getCurrentInstance().getExternalContext().redirect(request.getContextPath() + done.path());
        } catch (Refusal refusal) {
            // A refusal is its key's answer for good, so the corrected form needs another. It is derived, so
            // that going back over the refusal leads to the same key again, and not to a second posting.
            key = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).toString();
            Field debited = fields.get(aliases.getOrDefault("to", "to"));
            errors().refused(refusal, hints.advice(refusal, debited == null ? null : debited.stripped()));
        } catch (IOException | RuntimeException failure) {
            errors().failed(failure);
        }
    }

    /** For a question, whose answer the same page shows. */
    public void ask(Runnable question) {
        try {
            question.run();
        } catch (RuntimeException failure) {
            errors().failed(failure);
        }
    }

    private FormErrors errors() {
        return new FormErrors(fields.values(), aliases);
    }
}
