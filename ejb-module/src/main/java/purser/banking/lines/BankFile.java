package purser.banking.lines;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import purser.core.Dates;
import purser.core.Instants;
import purser.storage.MetadataColumn;

/** An imported file. It owns the statements and lines that it was the first to bring. */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read these fields.
public class BankFile {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String account;
    private @Nullable String name;

    /** The headings that the user named, which the page offers again for this account. */
    @Convert(converter = MetadataColumn.class)
    private Map<String, String> mapping;

    private LocalDate firstDay;
    private LocalDate lastDay;
    private @Nullable Instant importedAt;
    private @Nullable String importedBy;

    /** The earlier files that own some of what this one has too. */
    @ElementCollection
    @CollectionTable(name = "bank_file_need", joinColumns = @JoinColumn(name = "file_id"))
    @Column(name = "needed_id")
    private Set<Long> needs = new HashSet<>();

    protected BankFile() {}

    public BankFile(String account, @Nullable String name, Map<String, String> mapping, Dates days, String user) {
        this.account = account;
        this.name = name;
        this.mapping = mapping;
        this.firstDay = Objects.requireNonNull(days.since());
        this.lastDay = Objects.requireNonNull(days.through());
        this.importedAt = Instants.now();
        this.importedBy = user;
    }

    long id() {
        return id;
    }

    void need(Set<Long> files) {
        files.stream().filter(file -> file != id).forEach(needs::add);
    }
}
