package purser.banking.lines;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import purser.core.Immutable;

@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Queries read these fields.
public class BankStatement {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String account;
    private long fileId;
    private @Nullable String bankNumber;
    private LocalDate firstDay;
    private LocalDate lastDay;
    private @Nullable BigDecimal opening;
    private @Nullable BigDecimal closing;

    protected BankStatement() {}

    BankStatement(String account, long fileId, Span span) {
        this.account = account;
        this.fileId = fileId;
        this.bankNumber = span.bankNumber();
        this.firstDay = span.firstDay();
        this.lastDay = span.lastDay();
        this.opening = span.opening();
        this.closing = span.closing();
    }

    long id() {
        return id;
    }
}
