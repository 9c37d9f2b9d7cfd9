package purser.banking.lines;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.core.Days;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Roles;
import purser.ledger.files.Mapping;
import purser.storage.Select;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class BankLookup {
    /** An account that has statements, and the days that they cover. */
    public record Covered(String account, String name, LocalDate firstDay, LocalDate lastDay, long unmatchedLines) {}

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    /** Oldest first. */
    public Page<BankLineView> lines(@Nullable String account, @Nullable LineState state, PageRequest page) {
        LocalDate day = page.afterPart(0, text -> Days.parse("cursor", text));
        Select<BankLineView> lines = views().whereGiven("l.account = ?", account)
                .whereGiven(
                        "l.date >= ? and (l.date > ? or l.id > ?)", day, day, page.<Long>afterPart(1, Long::valueOf));
        if (state != null) {
            lines.where(state == LineState.MATCHED ? "m.matchId is not null" : "m.matchId is null");
        }
        return lines.orderBy("l.date, l.id").page(page, line -> PageRequest.key(line.date(), line.id()));
    }

    public Optional<BankLineView> find(long id) {
        return views().where("l.id = ?", id).first();
    }

    public List<Covered> accounts() {
        return new Select<>(entities, Covered.class, """
        select a.code, a.name, min(s.firstDay), max(s.lastDay), (select count(*) from BankLine l
            where l.account = a.code and not exists (select 1 from MatchedLine m where m.lineId = l.id))
        from BankStatement s join Account a on a.code = s.account""")
                .groupBy("a.code, a.name")
                .orderBy("a.code")
                .list();
    }

    /** The day on which the account's statements end, if it has any. */
    public Optional<LocalDate> lastDay(String account) {
        return new Select<>(entities, LocalDate.class, "select s.lastDay from BankStatement s")
                .where("s.account = ?", account)
                .orderBy("s.lastDay desc")
                .first();
    }

    /** Newest first. */
    public Page<BankFileView> files(@Nullable String account, PageRequest page) {
        return new Select<>(entities, BankFileView.class, BankFileView.QUERY)
                .whereGiven("f.account = ?", account)
                .whereGiven("f.id < ?", page.afterId())
                .orderBy("f.id desc")
                .page(page, BankFileView::id);
    }

    /** The headings that were last named for a file of this account. */
    public Mapping mappingOf(String account) {
        record Remembered(Map<String, String> headings, long id) {}
        return new Select<>(entities, Remembered.class, "select f.mapping, f.id from BankFile f")
                .where("f.account = ? and f.mapping is not null", account)
                .orderBy("f.id desc")
                .first()
                .map(last -> new Mapping(last.headings(), true))
                .orElse(Mapping.NONE);
    }

    private Select<BankLineView> views() {
        return new Select<>(entities, BankLineView.class, BankLineView.QUERY);
    }
}
