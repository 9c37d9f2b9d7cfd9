package purser.ledger.reconciliation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;

@ApplicationScoped
public class LedgerRules implements Rules {

    @Override
    public List<Rule> rules() {
        return Stream.concat(journal().stream(), reservations().stream()).toList();
    }

    private static List<Rule> journal() {
        return List.of(
                new Rule("balance-is-sum-of-entries", """
                        select account, sum(posted), sum(claimed) from (
                          select account, sum(amount) as posted, 0 as claimed from entry group by account
                          union all select code, 0, balance from account) both_sides
                        group by account having sum(posted) <> sum(claimed)"""),
                new Rule("transfer-sums-to-zero", """
                        select transfer_id, 0, sum(amount) from entry
                        group by transfer_id, currency having sum(amount) <> 0"""),
                new Rule("transfer-has-entries", """
                        select id, 2, 0 from transfer t
                        where not exists (select 1 from entry e where e.transfer_id = t.id)"""),
                new Rule("entry-has-its-transfers-date", """
                        select t.id, 1, 0 from (
                            select transfer_id, min(book_date) as earliest, max(book_date) as latest
                            from entry group by transfer_id) e
                        join transfer t on t.id = e.transfer_id
                        where e.earliest <> t.book_date or e.latest <> t.book_date"""),
                // The || keeps PostgreSQL from walking the statement index, which fetches a page for every entry.
                new Rule("running-balance-follows-entries", """
                        select account || ' at transfer ' || transfer_id, expected, balance_after from (
                          select account, transfer_id, balance_after, amount + coalesce(
                            lag(balance_after) over (partition by account || '' order by posted_at, line), 0) as expected
                          from entry) running
                        where expected <> balance_after"""));
    }

    private static List<Rule> reservations() {
        return List.of(
                new Rule("held-is-sum-of-open-holds", """
                        select account, sum(reserved), sum(claimed) from (
                          select account, amount as reserved, 0 as claimed from reservation where ended_at is null
                          union all select code, 0, held from account) both_sides
                        group by account having sum(reserved) <> sum(claimed)"""),
                new Rule("held-is-sum-of-open-holds", """
                        select r.account, case when h.state = 'OPEN' then h.amount - coalesce(h.captured, 0) else 0 end, r.amount
                        from reservation r join hold h on h.id = r.hold_id
                        where r.ended_at is null and (h.state <> 'OPEN' or r.amount <> h.amount - coalesce(h.captured, 0))"""),
                new Rule("held-is-sum-of-open-holds", """
                        select a.code, h.amount - coalesce(h.captured, 0), 0 from hold h
                        join account a on a.code in (h.payer, h.payee) and (a.code = h.payer) = (a.normal_balance = 'DEBIT')
                        where h.state = 'OPEN' and not exists (select 1 from reservation r
                          where r.hold_id = h.id and r.account = a.code and (r.ended_at is null or r.ended_at >= h.expires_at))"""),
                new Rule("pending-proposal-reserves-its-funds", """
                        select id, greatest(sum(used), 0), sum(reserved) from (
                          select p.id, a.code as account, 0 as reserved,
                            case when (a.code = l.payer) = (a.normal_balance = 'DEBIT') then l.amount else -l.amount end as used
                          from proposal p join proposal_leg l on l.proposal_id = p.id
                          join account a on a.code in (l.payer, l.payee) where p.state = 'PENDING'
                          union all select proposal_id, account, amount, 0 from reservation
                          where proposal_id is not null and ended_at is null) both_sides
                        group by id, account having greatest(sum(used), 0) <> sum(reserved)"""),
                new Rule("approved-proposal-is-paid", """
                        select id, sum(proposed), sum(paid) from (
                          select p.id, l.payer, l.payee, l.amount as proposed, 0 as paid
                          from proposal p join proposal_leg l on l.proposal_id = p.id where p.state = 'APPROVED'
                          union all select p.id, e.counterparty, e.account, 0, e.amount
                          from proposal p join entry e on e.transfer_id = p.transfer_id where e.amount > 0) both_sides
                        group by id, payer, payee having sum(proposed) <> sum(paid)"""),
                new Rule("captured-hold-is-paid", """
                        select h.id, coalesce(h.captured, 0), coalesce(sum(e.amount), 0) from hold h
                        left join hold_capture c on c.hold_id = h.id
                        left join entry e on e.transfer_id = c.transfer_id and e.account = h.payee
                          and e.counterparty = h.payer
                        group by h.id, h.captured, h.state
                        having coalesce(h.captured, 0) <> coalesce(sum(e.amount), 0)
                          or (h.state = 'CAPTURED' and h.captured is null)"""),
                new Rule("capture-transfer-has-its-hold", """
                        select id, 1, 0 from transfer f
                        where kind = 'CAPTURE' and not exists (select 1 from hold_capture c where c.transfer_id = f.id)"""));
    }
}
