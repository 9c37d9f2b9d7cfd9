package purser.banking.lines;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An imported file of statements. Name, time and user are unknown for what was stored before files were recorded.
 *
 * @param lines those that no earlier file had
 */
public record BankFileView(
        long id,
        String account,
        @Nullable String name,
        LocalDate firstDay,
        LocalDate lastDay,
        long lines,
        long matchedLines,
        @Nullable Instant importedAt,
        @Nullable String importedBy) {

    static final String QUERY = """
            select f.id, f.account, f.name, f.firstDay, f.lastDay,
                (select count(*) from BankLine l where l.fileId = f.id),
                (select count(*) from BankLine l join MatchedLine m on m.lineId = l.id where l.fileId = f.id),
                f.importedAt, f.importedBy
            from BankFile f""";

    public String summary() {
        return "file " + id + " (" + (name == null ? "" : name + ", ") + firstDay + " to " + lastDay + ")";
    }
}
