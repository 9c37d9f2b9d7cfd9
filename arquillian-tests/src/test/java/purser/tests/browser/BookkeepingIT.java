package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import purser.tests.support.Accounts;
import purser.tests.support.Visitor;

/** A bookkeeper's work: dated transfers, statements, search and reports. Closing is in FirstVisitIT. */
@ArquillianTest
class BookkeepingIT {

    private final Accounts accounts = new Accounts();

    @Test
    void anAccountsTermsAreGivenShownAndChangedAndATwinNeedsASecondWord() {
        String taken = accounts.open("EUR");
        String twin = taken.toLowerCase(Locale.ROOT);
        Browser browser = Browser.as("operator")
                .open("new/account.xhtml")
                .fill("Code", twin)
                .fill("Name", "Loan")
                .fill("Currency", "EUR")
                .fill("Type", "LIABILITY")
                .fill("Side", "DEBIT")
                .fill("Overdraft limit", "2.500,00")
                .fill("Metadata", "bank: North")
                .press("Open account");
        assertThat(browser.noteOn("Metadata", 0)).contains("has no =");
        assertThat(browser.fill("Metadata", "bank = North\nrate = a=b")
                        .press("Open account")
                        .noteOn("Code", 0))
                .contains(taken + " already exists");
        accounts.api().get("/accounts/" + twin).expect(404);

        assertThat(browser.tick("Yes, that").press("Open account").text())
                .contains("Liability account", "overdraft to 2,500.00", "North");
        assertThat(browser.value("Metadata")).isEqualTo("bank = North\nrate = a=b");
        accounts.transfer(twin, taken, "2000").expect(201);
        assertThat(browser.fill("Overdraft limit", "100").press("Save limit").text())
                .contains("overdrawn by 2,000.00 EUR");
        browser.fill("Overdraft limit", "3000").press("Save limit");
        browser.fill("Type", "EQUITY")
                .press("Save type")
                .fill("Metadata", "bank = South")
                .press("Save metadata");
        assertThat(accounts.api().get("/accounts/" + twin).text())
                .contains("\"type\":\"EQUITY\"", "\"overdraftLimit\":\"3000.00\"", "\"metadata\":{\"bank\":\"South\"}");
        assertThat(browser.open("accounts.xhtml?type=equity&q=" + twin).texts("tbody td:first-child"))
                .containsExactly(twin);
        assertThat(browser.open("accounts.xhtml?only=untyped&q=" + twin).texts("tbody td:first-child"))
                .containsExactly(taken);
    }

    @Test
    void aDatedTransferIsFoundByAllThatItSays() {
        String bank = accounts.withOverdraft("EUR");
        String shop = accounts.open("EUR");
        String invoice = Accounts.unique("INV");
        post(bank, shop, "7", "2021-04-02", Map.of("reference", invoice + "-other"));
        Browser browser = Browser.as("operator")
                .open("new/transfer.xhtml?from=" + bank)
                .fill("To account", shop)
                .fill("Amount", "1250")
                .fill("Date", "2021-03-31")
                .fill("Reference", invoice + "-other")
                .fill("Metadata", "site = #{7*7} & " + shop)
                .press("Post transfer");
        assertThat(browser.noteOn("Reference", 0)).contains("already has the reference");
        assertThat(browser.fill("Reference", invoice).press("Post transfer").text())
                .contains("2021-03-31", invoice);
        String id = browser.find("h1").getText().replace("Transfer ", "");

        assertThat(browser.press("#{7*7} & " + shop).texts("tbody td:first-child"))
                .containsExactly(id);
        browser.open("transfers.xhtml")
                .fill("Account", shop)
                .fill("Least amount", "1.000,00")
                .press("Show");
        assertThat(browser.texts("tbody td:first-child")).containsExactly(id);
        assertThat(browser.fill("Greatest amount", "5").press("Show").text())
                .contains("must not be below “Least amount”", "No transfer matches");
        browser.open("transfers.xhtml")
                .fill("Memo, reference or entry", invoice.toLowerCase(Locale.ROOT))
                .fill("Last day", "2021-04-01")
                .press("Show");
        assertThat(browser.texts("tbody td:first-child")).containsExactly(id);

        browser.leaving(() -> browser.find("#find").sendKeys(id, Keys.ENTER));
        assertThat(browser.texts("#found-transfers td:first-child")).startsWith(id);
        assertThat(browser.open("search.xhtml?q=" + invoice).texts("#found-transfers tbody tr"))
                .hasSize(2);
        assertThat(browser.open("search.xhtml?q=" + shop).texts("#found-accounts td:first-child"))
                .containsExactly(shop);
    }

    @Test
    void aStatementStartsFromItsNewestDateAndPagesBothWays() {
        String bank = accounts.withOverdraft("EUR");
        String till = accounts.open("EUR");
        Map<String, String> euro = Map.of("from", bank, "to", till, "amount", "1");
        accounts.api()
                .keyed()
                .post("/transfers", Map.of("legs", Collections.nCopies(110, euro), "date", "2021-03-01"))
                .expect(201);
        post(till, bank, "30", "2021-03-09", Map.of());
        post(bank, till, "1000", "2021-02-01", Map.of());

        Browser browser = Browser.as("viewer")
                .open("account.xhtml?code=" + till)
                .fill("First day", "2021-03-01")
                .press("Show");
        assertThat(browser.texts(".sums dd")).containsExactly("1,000.00", "110.00", "30.00", "1,080.00");
        assertThat(browser.texts("figcaption span")).containsExactly("2021-03-01", "2021-03-09");
        List<String> first = browser.texts("tbody td:last-child");
        assertThat(first).startsWith("1,080.00", "1,110.00").endsWith("1,062.00");
        List<String> second = browser.press("Next page").texts("tbody td:last-child");
        assertThat(second).startsWith("1,061.00");
        assertThat(browser.press("Next page").texts("tbody td:last-child"))
                .hasSize(11)
                .endsWith("1,001.00");
        assertThat(browser.press("Previous page").texts("tbody td:last-child")).isEqualTo(second);
        assertThat(browser.press("Previous page").texts("tbody td:last-child")).isEqualTo(first);
        assertThat(browser.texts(".pager a")).containsExactly("Next page");
        assertThat(browser.press("Next page").press("All dates").texts("tbody td:last-child"))
                .isEqualTo(first);
    }

    @Test
    void reportsRollUpAlongTheCodesAndLeadToStatementsAndDownloads() {
        String root = Accounts.unique("firm");
        Map.of(":bank", "ASSET", ":sales", "INCOME", ":costs:fuel", "EXPENSE", ":costs:rent", "EXPENSE")
                .forEach((code, type) -> accounts.api()
                        .post(
                                "/accounts",
                                Map.of(
                                        "code",
                                        root + code,
                                        "name",
                                        type,
                                        "currency",
                                        "BWP",
                                        "type",
                                        type,
                                        "allowNegative",
                                        true))
                        .expect(201));
        post(root + ":sales", root + ":bank", "5000", "1987-01-10", Map.of());
        post(root + ":bank", root + ":costs:fuel", "1200", "1987-02-10", Map.of());
        post(root + ":bank", root + ":costs:rent", "300", "1987-02-11", Map.of());

        Browser browser = Browser.as("viewer")
                .open("reports.xhtml")
                .fill("First day", "1987-02-01")
                .fill("Last day", "1987-02-28")
                .press("Show");
        assertThat(browser.texts("tbody tr"))
                .contains(
                        root + ":costs\t0.00\t1,500.00\t0.00\t1,500.00",
                        root + ":bank ASSET\t5,000.00\t0.00\t1,500.00\t3,500.00");
        assertThat(browser.fill("Levels", "2").press("Show").text())
                .contains(root + ":costs")
                .doesNotContain(":fuel");
        assertThat(Visitor.as("viewer")
                        .get(browser.control("Download as CSV").getDomAttribute("href"))
                        .expect(200)
                        .text())
                .contains(root + ":costs,costs,EXPENSE,BWP,0.00,1500.00,0.00,1500.00");
        assertThat(browser.press("Income statement").texts(".is-total"))
                .contains("Earnings: income less expenses\t-1,500.00");
        assertThat(browser.press("Balance sheet").texts(".is-total"))
                .contains("Total assets\t3,500.00", "Earnings: income less expenses\t3,500.00");
        assertThat(browser.press(root + ":bank").texts(".sums dd"))
                .containsExactly("0.00", "5,000.00", "1,500.00", "3,500.00");
    }

    @Test
    @Tag("once")
    void longCodesAndLongOrRightToLeftMemosStayReadable() {
        String code = Accounts.unique("W".repeat(58));
        String bank = accounts.withOverdraft("EUR");
        accounts.api()
                .post("/accounts", Map.of("code", code, "name", code, "currency", "EUR"))
                .expect(201);
        post(bank, code, "1", "2021-01-01", Map.of("memo", "Mooring fees ".repeat(46)));
        post(bank, code, "2", "2021-01-02", Map.of("memo", "שכר דירה (מרץ) 2021!"));

        Browser browser = Browser.as("operator").open("account.xhtml?code=" + bank);
        assertThat(browser.strings(
                        "return [...document.querySelectorAll('.memo')].map(memo => getComputedStyle(memo).direction)"))
                .containsExactly("rtl", "ltr");
        assertThat(browser.find("tr:last-child .memo").getSize().getHeight()).isLessThan(50);
        browser.width(Browser.PHONE);
        for (String page : List.of(
                "account.xhtml?code=",
                "accounts.xhtml?q=",
                "transfers.xhtml?account=",
                "audit.xhtml?account=",
                "search.xhtml?q=")) {
            assertThat(browser.open(page + code).clipped()).as(page).isEmpty();
        }
    }

    private void post(String from, String to, String amount, String date, Map<String, String> more) {
        Map<String, String> transfer = new HashMap<>(more);
        transfer.putAll(Map.of("from", from, "to", to, "amount", amount, "date", date));
        accounts.api().keyed().post("/transfers", transfer).expect(201);
    }
}
