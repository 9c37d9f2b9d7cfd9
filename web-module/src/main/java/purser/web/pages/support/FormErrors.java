package purser.web.pages.support;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import purser.core.InvalidRequest;
import purser.core.Reason;
import purser.core.Refusal;
import purser.web.Trouble;

/** Words an error, and ties it to the field that caused it if one did. The layout prints all of them above the page. */
final class FormErrors {

    private static final Map<Reason, String> FIELD_AT_FAULT = Map.ofEntries(
            Map.entry(Reason.PERIOD_CLOSED, "date"),
            Map.entry(Reason.FUTURE_DATE, "date"),
            Map.entry(Reason.ALREADY_CLOSED, "date"),
            Map.entry(Reason.REFERENCE_EXISTS, "reference"),
            Map.entry(Reason.CURRENCY_MISMATCH, "to"),
            Map.entry(Reason.INSUFFICIENT_FUNDS, "amount"),
            Map.entry(Reason.EXCEEDS_HOLD, "amount"),
            Map.entry(Reason.APPROVAL_REQUIRED, "amount"),
            Map.entry(Reason.INSUFFICIENT_SHARES, "shares"),
            Map.entry(Reason.ACCOUNT_EXISTS, "code"),
            Map.entry(Reason.CLIENT_EXISTS, "code"),
            Map.entry(Reason.SHIP_EXISTS, "code"),
            Map.entry(Reason.CRUISE_EXISTS, "code"),
            Map.entry(Reason.CABIN_TAKEN, "cabin"),
            Map.entry(Reason.TOO_MANY_PASSENGERS, "passengers"),
            Map.entry(Reason.SHIP_FULL, "passengers"),
            Map.entry(Reason.UNKNOWN_SHIP, "ship"),
            Map.entry(Reason.UNKNOWN_CABIN, "cabin"),
            Map.entry(Reason.CABIN_IN_USE, "removeCabins"));

    private final FacesContext faces = FacesContext.getCurrentInstance();
    private final Collection<Field> fields;
    private final Map<String, String> aliases;

    FormErrors(Collection<Field> fields, Map<String, String> aliases) {
        this.fields = fields;
        this.aliases = aliases;
    }

    void refused(Refusal refusal, String advice) {
        answer(Trouble.of(refusal));
        String sentence = Sentences.printed(refusal.detail());
        if (refusal.reason() == Reason.IDEMPOTENCY_KEY_REUSED) {
            show(
                    Optional.empty(),
                    "This form was sent before with other values, so nothing was done now. Send it again if you mean it as a new one.");
        } else if (refusal.isEarlierAnswer()) {
            show(
                    Optional.empty(),
                    "Nothing was done. This form was sent before, and this is the earlier answer: " + sentence
                            + " If that has changed since, send the form again.");
        } else {
            // "Cabin 5 is already booked" alone could be read as a confirmation.
            show(atFault(refusal), (sentence.contains("Nothing was") ? "" : "Nothing was done. ") + sentence + advice);
        }
    }

    void failed(Exception failure) {
        if (failure instanceof FieldError error) {
            faces.getExternalContext().setResponseStatus(400);
            show(input(error.field()), String.valueOf(error.getMessage()));
            return;
        }
        Trouble trouble = Trouble.of(failure);
        answer(trouble);
        if (failure instanceof InvalidRequest invalid) {
            show(input(Sentences.fieldOf(invalid)), Sentences.of(invalid, this::label));
        } else {
            show(
                    Optional.empty(),
                    trouble.detail() + (trouble.status() == 503 ? " It is safe to send this form again." : ""));
        }
    }

    private Optional<UIInput> atFault(Refusal refusal) {
        return Optional.ofNullable(FIELD_AT_FAULT.get(refusal.reason()))
                .flatMap(this::input)
                .or(() -> fields.stream()
                        .filter(field -> field.stripped().equals(refusal.account()))
                        .flatMap(field -> part(field.name(), UIInput.class).stream())
                        .findFirst());
    }

    private void answer(Trouble trouble) {
        trouble.mark((HttpServletResponse) faces.getExternalContext().getResponse());
    }

    private void show(Optional<UIInput> input, String sentence) {
        input.ifPresent(field -> field.setValid(false));
        faces.addMessage(
                input.map(UIInput::getClientId).orElse(null),
                new FacesMessage(FacesMessage.SEVERITY_ERROR, sentence, sentence));
    }

    private Optional<UIInput> input(String name) {
        return part(aliases.getOrDefault(name, name), UIInput.class);
    }

    private Optional<String> label(String name) {
        return part(aliases.getOrDefault(name, name) + "-label", UIOutput.class)
                .map(label -> String.valueOf(label.getValue()));
    }

    /** A part of the form whose button was pressed. */
    private <T> Optional<T> part(String id, Class<T> type) {
        return Optional.of(id)
                .filter(plain -> plain.matches("[\\w-]+"))
                .map(UIComponent.getCurrentComponent(faces)::findComponent)
                .filter(type::isInstance)
                .map(type::cast);
    }
}
