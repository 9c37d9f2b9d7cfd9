package purser.tests.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Reply;

/** What the shipped EAR's database holds, read past the server, and what its audit log and reconciliation say. */
public final class Books {
    private Books() {}

    /** The stored balance, which must also be the sum of the account's entries. */
    public static BigDecimal balance(String account) {
        BigDecimal balance = decimal("select balance from account where code = ?", account);
        assertThat(decimal("select coalesce(sum(amount), 0) from entry where account = ?", account))
                .as("the entries of " + account)
                .isEqualByComparingTo(balance);
        return balance;
    }

    public static BigDecimal held(String account) {
        return decimal("select held from account where code = ?", account);
    }

    public static long entries(String account) {
        return rows("entry", account);
    }

    /** The account's rows in a table that has an account column. */
    public static long rows(String table, String account) {
        return Database.ledger().number("select count(*) from " + table + " where account = ?", account);
    }

    /** The account's audit records for one action, oldest first, as "user outcome" with the reason of a refusal. */
    public static List<String> audit(String account, String action) {
        return Database.ledger().strings("""
                select r.user_name || ' ' || lower(r.outcome) || coalesce(' ' || r.reason, '')
                from audit_record r join audit_account a on a.audit_id = r.id
                where a.account = ? and r.action = ? order by r.id""", account, action);
    }

    public static void assertReconciled() {
        Reply report = Api.as("viewer").get("/reconciliation").expect(200);
        assertThat(report.field("balanced")).as(report::text).isEqualTo("true");
    }

    private static BigDecimal decimal(String sql, String account) {
        return new BigDecimal(Database.ledger().strings(sql, account).get(0));
    }
}
