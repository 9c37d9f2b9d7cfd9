package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Suite;
import purser.tests.support.Users;
import purser.tests.support.Visitor;

/** What a refusal says, and what can be done after it. */
@ArquillianTest
@Tag("once")
class RefusalsIT {

    private final Accounts accounts = new Accounts();
    private final String payer = accounts.funded("EUR", "5000");
    private final String payee = accounts.open("EUR");

    @Test
    void aFirstSaleIsToldItsCureAndTheCureWorks() {
        String sales = Accounts.unique("sales");
        accounts.api()
                .post("/accounts", Map.of("code", sales, "name", "Sales", "currency", "EUR", "type", "INCOME"))
                .expect(201);
        Browser browser = Browser.as("operator");
        assertThat(transfer(browser, sales, payee, "10").press("Post transfer").refusal())
                .startsWith("Nothing was done.")
                .contains("0.00 EUR available", "Set its side to credit");

        browser.open("account.xhtml?code=" + sales).fill("Side", "CREDIT").press("Save side");
        assertThat(transfer(browser, payee, sales, "10").press("Post transfer").refusal())
                .contains("swap the accounts: " + sales);
        browser.fill("From account", sales).fill("To account", payee).press("Post transfer");
        assertThat(accounts.balance(payee)).isEqualTo("10.00");
    }

    @Test
    void aReloadSaysThatItGivesTheEarlierAnswer() {
        Browser browser = transfer(Browser.as("operator"), payer, payee, "10").fill("Date", "1900-01-01");
        Api admin = Api.as("admin");
        admin.post("/closings", Map.of("through", "1900-01-01")).expect(201);
        try {
            assertThat(browser.press("Post transfer").refusal())
                    .contains("closed through")
                    .doesNotContain("earlier answer");
        } finally {
            admin.sendJson("DELETE", "/closings/1900-01-01", "").expect(200);
        }
        browser.driver().navigate().refresh();
        assertThat(browser.refusal()).contains("this is the earlier answer: The books are closed");
        assertThat(browser.press("Post transfer").texts(".alert-success")).containsExactly("The transfer is posted.");

        browser.driver().navigate().back();
        assertThat(browser.press("Post transfer").text())
                .contains("This is the earlier answer: The transfer is posted");
        assertThat(accounts.balance(payee)).isEqualTo("10.00");
    }

    @Test
    void anErrorInTheSecondLegMarksThatLeg() {
        String dollars = accounts.withOverdraft("USD");
        Browser browser = transfer(Browser.as("operator"), payer, payee, "10").press("Add a leg");
        Map.of(
                        List.of(payer, payee, "1.2345"), "amount2",
                        List.of(payer, payee, ""), "amount2",
                        List.of("", payee, "1"), "from2",
                        List.of(payer, payer, "1"), "to2",
                        List.of(payer, "NOBODY", "1"), "to2",
                        List.of(dollars, payee, "1"), "to2",
                        List.of(payer, payee, "9000"), "from2",
                        List.of(payee, payer, "11"), "from2")
                .forEach((leg, field) -> {
                    browser.fill("From account", 1, leg.get(0))
                            .fill("To account", 1, leg.get(1))
                            .fill("Amount", 1, leg.get(2))
                            .press("Post transfer")
                            .refusal();
                    assertThat(browser.focusedField()).as(leg.toString()).isEqualTo(field);
                    assertThat(browser.texts(".field-error")).hasSize(1);
                });
    }

    @Test
    void backShowsAFormThatCameBackUntilTheSessionEnds() {
        Browser browser = transfer(Browser.as("operator"), payer, payee, "9000").press("Add a leg");
        browser.press("Post transfer").open("holds.xhtml").driver().navigate().back();
        assertThat(browser.refusal()).contains("5,000.00 EUR available");
        browser.driver().navigate().back();
        assertThat(browser.texts("[role=group]")).hasSize(2);
        assertThat(browser.value("Amount")).isEqualTo("9000");

        browser.press("Sign out").driver().navigate().back();
        assertThat(browser.driver().getPageSource()).doesNotContain(payee);
    }

    @Test
    void backAfterAWrongPasswordShowsAPage() {
        Browser browser = new Browser(Suite.purser()).open("holds.xhtml").signIn(Accounts.unique("nobody"), "wrong");
        browser.signIn("viewer", Users.password("viewer")).driver().navigate().back();
        assertThat(browser.driver().getTitle()).endsWith("Purser");
    }

    @Test
    void aHoldShowsACaptureThatWasReversedForAsLongAsItIs() {
        Api api = accounts.api().keyed();
        String hold = api.post("/holds", Map.of("from", payer, "to", payee, "amount", "1200.5"))
                .field("id");
        String capture = api.post("/holds/" + hold + "/capture").field("transferId");
        String reversal = api.post("/transfers/" + capture + "/reversal").field("id");
        Browser browser = Browser.as("viewer").open("hold.xhtml?id=" + hold);
        assertThat(browser.text())
                .contains(
                        "capture reversed",
                        "1,200.50 EUR of transfer " + capture + " went back in transfer " + reversal);

        api.post("/transfers/" + reversal + "/reversal").expect(201);
        assertThat(browser.open("hold.xhtml?id=" + hold).text()).doesNotContainIgnoringCase("reversed");
    }

    @Test
    void aRefusalsRecordIsFoundInAnyCaseAndLeadsAnAdminToItsTrace() {
        accounts.transfer(payee, payer, "1200.5").expect(422);
        String page =
                "audit.xhtml?user=OPERATOR&action=Transfer&outcome=REFUSED&account=" + payee.toLowerCase(Locale.ROOT);
        Browser browser = Browser.as("admin").open(page);
        assertThat(browser.texts("tbody tr")).singleElement().asString().contains("(Transfer 1,200.50 from");
        assertThat(browser.leaving(() -> browser.click(".links a[href*=trace]")).text())
                .contains("POST /api", "insufficient-funds");
        assertThat(browser.open(page + "&through=2001-01-01").text()).contains("No record matches");
        assertThat(Visitor.as("viewer").get(page).text()).contains("1,200.50").doesNotContain("trace.xhtml");
    }

    @Test
    void sharesAreTypedAsThePagesPrintThem() {
        accounts.api()
                .patch("/accounts/" + payer, Map.of("tradingEnabled", true))
                .expect(200);
        Browser browser = Browser.as("operator")
                .open("new/trade.xhtml?symbol=ROPE&account=" + payer)
                .fill("Counterparty", payee)
                .fill("Shares", "1,000")
                .fill("Price", "2");
        assertThat(browser.press("Place trade").text()).contains("settled for 2,000.00 EUR");
    }

    @Test
    void aWrongParameterWithNoFieldLeavesThePageAndSaysSo() {
        Visitor operator = Visitor.as("operator");
        for (String page : List.of(
                "new/transfer.xhtml?legs=0",
                "imports.xhtml?after=x",
                "reports.xhtml?report=none&depth=0&since=x",
                "account.xhtml?rows=0&code=" + payer)) {
            assertThat(operator.get(page).expect(200).text()).as(page).contains("<title>Error: ", "role=\"alert\"");
        }
    }

    private static Browser transfer(Browser browser, String from, String to, String amount) {
        return browser.open("new/transfer.xhtml?from=" + from + "&to=" + to).fill("Amount", amount);
    }
}
