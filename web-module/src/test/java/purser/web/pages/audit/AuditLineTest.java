package purser.web.pages.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import purser.audit.AuditView;
import purser.booking.BookingChange;
import purser.booking.BookingOrder;
import purser.booking.CancellationOrder;
import purser.booking.fleet.CruiseChange;
import purser.booking.fleet.NewCruise;
import purser.booking.fleet.NewShip;
import purser.booking.fleet.ShipChange;
import purser.core.Order;
import purser.ledger.holds.CaptureOrder;
import purser.ledger.holds.ReleaseOrder;
import purser.ledger.journal.ReversalOrder;
import purser.ledger.proposals.ApprovalOrder;
import purser.web.pages.support.Link;

class AuditLineTest {

    @Test
    void aRecordLeadsToWhatItsOrderNames() {
        assertThat(paths(new ReversalOrder(7))).containsExactly("transfer.xhtml?id=7");
        assertThat(paths(new CaptureOrder(8, BigDecimal.TEN))).containsExactly("hold.xhtml?id=8");
        assertThat(paths(new ReversalOrder(7, LocalDate.EPOCH, null))).containsExactly("transfer.xhtml?id=7");
        assertThat(paths(new ApprovalOrder(3))).containsExactly("proposal.xhtml?id=3");
        assertThat(paths(new ReleaseOrder(9))).containsExactly("hold.xhtml?id=9");
        assertThat(paths(new CancellationOrder(10))).containsExactly("booking.xhtml?id=10");
        assertThat(paths(new BookingChange(10, "", null))).containsExactly("booking.xhtml?id=10");
        assertThat(paths(new CruiseChange("NORTH", Instant.EPOCH))).containsExactly("cruise.xhtml?code=NORTH");
        assertThat(paths(new NewShip("TERN", "Tern", 2, 90, List.of()))).containsExactly("ship.xhtml?code=TERN");
        assertThat(paths(new ShipChange("TERN", "Tern", null, null, List.of(), List.of())))
                .containsExactly("ship.xhtml?code=TERN");
        assertThat(paths(new NewCruise("NORTH", "TERN", "North", LocalDate.of(2999, 1, 1), BigDecimal.TEN, "FARES")))
                .containsExactly("cruise.xhtml?code=NORTH", "account.xhtml?code=FARES");
        assertThat(paths(new BookingOrder("NORTH", "1", "a:b", null)))
                .containsExactly("cruise.xhtml?code=NORTH", "account.xhtml?code=a%3Ab");
    }

    @Test
    void aRefusalLosesItsCodeAndLinksToNothingThatIsMissing() {
        AuditLine line = AuditLine.of(
                new AuditView(
                        1,
                        Instant.EPOCH,
                        "operator",
                        "transfer",
                        "refused",
                        "unknown-account",
                        "unknown-account: There is no account b. (Transfer 5000 from a to b)"),
                List.of("a", "b"),
                Map.of("a", "EUR"),
                null);

        assertThat(line.sentence()).isEqualTo("There is no account b. (Transfer 5,000.00 from a to b)");
        assertThat(line.links()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transfer|Transfer 1200.5 from a to b, 7 from a to 4000|Transfer 1,200.50 from a to b, 7.00 from a to 4000
            hold|Hold 1200.5 of a for b|Hold 1,200.50 of a for b
            capture|Capture 1200.5 of hold 1234|Capture 1,200.50 of hold 1234
            adjust-hold|Adjust hold 1234 to 1200.5, until 2026-12-24T10:00:00Z|Adjust hold 1234 to 1,200.50, until 2026-12-24 10:00:00 UTC
            add-cruise|Add cruise 2027 of ship 1000 at 1200.5|Add cruise 2027 of ship 1000 at 1,200.50
            open-account|Open 4000 in EUR with overdraft up to 1200.5|Open 4000 in EUR with overdraft up to 1,200.50
            change-account|Change a, name: 5000 EUR, overdraft limit: 1200.5|Change a, name: 5000 EUR, overdraft limit: 1,200.50
            rejection|Reject proposal 3: not 5000 EUR|Reject proposal 3: not 5000 EUR
            """)
    void anAmountHasTheDecimalsOfItsCurrency(String action, String detail, String sentence) {
        assertThat(sentence(action, detail, Map.of("a", "EUR"))).isEqualTo(sentence);
    }

    @Test
    void eachLegHasItsOwnCurrency() {
        assertThat(sentence("transfer", "Transfer 1.5 from a to b, 1500 from y to z", Map.of("a", "KWD", "y", "JPY")))
                .isEqualTo("Transfer 1.500 from a to b, 1,500 from y to z");
    }

    private static String sentence(String action, String detail, Map<String, String> currencies) {
        AuditView entry = new AuditView(1, Instant.EPOCH, "operator", action, "done", null, detail);
        return AuditLine.of(entry, List.of(), currencies, null).sentence();
    }

    private static List<String> paths(Order order) {
        AuditView entry = new AuditView(1, Instant.EPOCH, "operator", order.action(), "done", null, order.summary());
        return AuditLine.of(entry, List.copyOf(order.accounts()), Map.of(), null).links().stream()
                .map(Link::path)
                .toList();
    }
}
