package purser.web.pages.support;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Days;
import purser.core.Money;

/** One input. It holds the text as typed, so that a form comes back exactly as it was sent. */
public class Field {

    private final String name;
    private String text;
    private @Nullable String reading;

    Field(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String getText() {
        return text;
    }

    public void setText(@Nullable String text) {
        this.text = Objects.toString(text, "");
    }

    public boolean isChecked() {
        return Boolean.parseBoolean(text);
    }

    public void setChecked(boolean checked) {
        text = Boolean.toString(checked);
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public String stripped() {
        return text.strip();
    }

    public BigDecimal amount() {
        return Typed.amount(name, given());
    }

    /** An amount of this currency, or of an unknown one if that is null. */
    public BigDecimal money(@Nullable String currency) {
        BigDecimal amount = noted(Typed.money(name, given(), currency));
        if (currency != null) {
            Money.exactly(name, amount, currency);
        }
        return amount;
    }

    public BigDecimal price() {
        return noted(Typed.price(name, given()));
    }

    public Map<String, String> metadata() {
        return MetadataText.read(text);
    }

    public long whole() {
        return Typed.whole(name, given());
    }

    public int small() {
        return Typed.small(name, given());
    }

    public LocalDate date() {
        return Days.parse(name, given());
    }

    public Instant utcTime() {
        return Typed.utcTime(name, given());
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return Typed.choice(name, given(), type);
    }

    String name() {
        return name;
    }

    /** What the next page should say about how this field was read. */
    Optional<String> reading() {
        return Optional.ofNullable(reading);
    }

    private BigDecimal noted(BigDecimal number) {
        reading = Typed.reading(stripped()).orElse(null);
        return number;
    }

    private String given() {
        return Check.present(name, isBlank() ? null : stripped());
    }
}
