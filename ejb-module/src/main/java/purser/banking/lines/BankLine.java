package purser.banking.lines;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import purser.core.Immutable;

@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Queries read these fields.
public class BankLine {
    private static final String IDS = "bank_line_ids";

    @Id
    @GeneratedValue(generator = IDS)
    @SequenceGenerator(name = IDS, sequenceName = IDS)
    private long id;

    private String account;
    private long fileId;
    private long statementId;

    @Column(name = "book_date")
    private LocalDate date;

    private BigDecimal amount;
    private String text;
    private @Nullable String reference;
    private @Nullable String counterparty;
    private String fingerprint;
    private int occurrence;

    protected BankLine() {}

    public BankLine(String account, long fileId, long statementId, NewLine line, String fingerprint, int occurrence) {
        this.account = account;
        this.fileId = fileId;
        this.statementId = statementId;
        this.date = line.date();
        this.amount = line.amount();
        this.text = line.text();
        this.reference = line.reference();
        this.counterparty = line.counterparty();
        this.fingerprint = fingerprint;
        this.occurrence = occurrence;
    }

    Item item() {
        return new Item(id, date, amount, text, reference, counterparty, null, null);
    }
}
