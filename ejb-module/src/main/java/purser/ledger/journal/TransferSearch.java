package purser.ledger.journal;

import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import purser.core.Caller;
import purser.core.Check;
import purser.core.Days;
import purser.core.Metadata;
import purser.core.Page;
import purser.core.PageRequest;
import purser.ledger.journal.TransferQuery.Head;
import purser.storage.Select;

/** A search, written so that one index gives its rows in order: an account's entries, or else the transfers. */
final class TransferSearch {

    /** The paths of the rows that are walked. */
    private record Walk(String from, String leading, String date, String time, String last) {}

    private static final Walk TRANSFERS = new Walk("from Transfer t", "", "t.description.date", "t.postedAt", "t.id");
    private static final Walk ENTRIES = new Walk(
            "from Entry e join Transfer t on t.id = e.id.transferId",
            "e.account desc, ",
            "e.date",
            "e.postedAt",
            "e.id.line");

    private static final String LEG =
            "exists (select 1 from Entry a where a.id.transferId = t.id and a.amount > 0 and a.amount between ? and ?)";

    /** Tested first, because few transfers have several legs, and only those need their sums. */
    private static final String SPLIT = "exists (select 1 from Entry a where a.id.transferId = t.id and a.id.line = 2)";

    private static final String TOTAL = """
    exists (select a.currency from Entry a where a.id.transferId = t.id and a.amount > 0
      group by a.currency having sum(a.amount) between ? and ?)""";

    private static final String NET_CHANGE = """
    exists (select a.account from Entry a where a.id.transferId = t.id
      group by a.account having abs(sum(a.amount)) = ? and sum(a.amount) <> 0)""";

    /** What follows the source in the origin of a journal's entry. */
    private static final String ENTRY_ID = """
    case when %1$s.description.origin like 'journal/%%'
      then substring(%1$s.description.origin, locate('/', substring(%1$s.description.origin, 9)) + 9) end""";

    private final EntityManager entities;
    private final Caller caller;
    private final TransferFilter filter;
    private final Walk walk;

    TransferSearch(EntityManager entities, Caller caller, TransferFilter filter) {
        this.caller = caller;
        this.entities = entities;
        this.filter = filter;
        this.walk = filter.account() == null ? TRANSFERS : ENTRIES;
    }

    Page<TransferView> page(PageRequest page) {
        Select<Head> heads = matching();
        Instant time = page.afterPart(0, Instant::parse);
        Long id = page.afterPart(1, Long::valueOf);
        String earlier = "%1$s <= ? and (%1$s < ? or t.id < ?)".formatted(walk.time());
        String order = walk.time() + " desc, " + walk.last() + " desc";
        if (filter.dates().isLimited()) {
            LocalDate date = page.afterPart(2, text -> Days.parse("cursor", text));
            heads.whereGiven(
                    "%1$s <= ? and (%1$s < ? or (%2$s))".formatted(walk.date(), earlier), date, date, time, time, id);
            order = walk.date() + " desc, " + order;
        } else {
            heads.whereGiven(earlier, time, time, id);
        }
        Page<Head> found = heads.orderBy(walk.leading() + order).page(page, TransferSearch::position);
        Page<Head> fitting = found.endingAfter(
                ShortPages.of(entities, found.items(), Head::id).size(), TransferSearch::position);
        return new Page<>(new TransferQuery(entities).withLegs(fitting.items()), fitting.next());
    }

    private static String position(Head head) {
        return PageRequest.key(head.postedAt(), head.id(), head.description().postedDate());
    }

    private Select<Head> matching() {
        String original = filter.text() == null ? "" : " left join Transfer o on o.id = t.description.reversalOf";
        Select<Head> heads = new Select<>(entities, Head.class, TransferQuery.HEAD + walk.from() + original)
                .whereGiven("""
                        e.account = ? and not exists (select 1 from Entry twin
                            where twin.id.transferId = e.id.transferId and twin.id.line < e.id.line
                            and twin.account = e.account)""", filter.account())
                .visibleTo(caller, TransferQuery.TOUCHES)
                .whereGiven("t.description.kind = ?", filter.kind())
                .whereGiven("t.postedBy = ?", filter.postedBy())
                .labelled("t.description.metadata", filter.metadata())
                .within(walk.date(), filter.dates())
                .containing(
                        filter.text(),
                        "t.description.memo",
                        "t.description.reference",
                        ENTRY_ID.formatted("t"),
                        "o.description.memo",
                        "o.description.reference",
                        ENTRY_ID.formatted("o"));
        if (filter.reference() != null) {
            heads.whereIn("t.description.reference", issuesOf(filter.reference()));
        }
        BigDecimal amount = filter.amount();
        heads.whereGiven(
                LEG + " or (" + SPLIT + " and (" + TOTAL + " or " + NET_CHANGE + "))",
                amount,
                amount,
                amount,
                amount,
                amount);
        if (filter.min() != null || filter.max() != null) {
            BigDecimal min = Objects.requireNonNullElse(filter.min(), BigDecimal.ZERO);
            BigDecimal max = Objects.requireNonNullElse(filter.max(), BigDecimal.TEN.pow(Check.WHOLE_DIGITS));
            heads.where(LEG + " or (" + SPLIT + " and " + TOTAL + ")", min, max, min, max);
        }
        return heads;
    }

    /** The reference, and what it became each time that its row was imported again after a reversal. */
    private List<String> issuesOf(String reference) {
        List<String> issues = new ArrayList<>(List.of(Check.storable("The query", reference, Metadata.TOTAL_LENGTH)));
        for (int issue = 2; isImported(Description.reissued(reference, issue)); issue++) {
            issues.add(Description.reissued(reference, issue));
        }
        return issues;
    }

    private boolean isImported(String reference) {
        return new Select<>(entities, Long.class, "select t.id from Transfer t")
                .where("t.description.reference = ? and t.description.kind = ?", reference, TransferKind.IMPORT)
                .exists();
    }
}
