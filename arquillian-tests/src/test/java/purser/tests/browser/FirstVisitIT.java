package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Test;
import purser.tests.support.Build;
import purser.tests.support.EarVariant;
import purser.tests.support.Engine;
import purser.tests.support.Users;

/** A new ledger, from its empty dashboard through every page. Screenshots go to target/work. */
@ArquillianTest
class FirstVisitIT {

    private static final Map<String, String> FIRST_LINK_ON = Map.of(
            "account.xhtml",
            "accounts.xhtml?q=ferry",
            "transfer.xhtml",
            "transfers.xhtml?q=diesel",
            "hold.xhtml",
            "holds.xhtml",
            "proposal.xhtml",
            "proposals.xhtml",
            "import.xhtml",
            "imports.xhtml",
            "trade.xhtml",
            "trades.xhtml",
            "ship.xhtml",
            "ships.xhtml",
            "cruise.xhtml",
            "cruises.xhtml",
            "booking.xhtml",
            "bookings.xhtml",
            "admin/trace.xhtml",
            "admin/traces.xhtml?only=rollbacks");

    private final SoftAssertions softly = new SoftAssertions();
    private final Path screenshots = Build.emptyFolder(Engine.current().id() + "/screenshots");

    @Test
    void theSampleFillsAnEmptyLedgerAndEveryPageIsAccessibleAndFitsAPhone() throws IOException {
        EarVariant purser = new EarVariant("first-visit");
        Browser browser = new Browser(purser.uri());
        try (purser) {
            purser.deploy();
            assertThat(browser.open("").signIn("admin", "wrong").text()).contains("password is wrong");
            assertThat(browser.signIn("admin", Users.password("admin")).text()).contains("The ledger is empty");
            inspect(browser, "empty");
            browser.open("index.xhtml").driver().executeScript("document.forms.first.elements.token.value = 'old'");
            assertThat(browser.press("Load sample data").refusal()).contains("earlier sign-in");
            readTheSample(browser.press("Load sample data"));
            closeAndReopen(browser, purser);
            for (String page : Site.pages()) {
                visit(browser, page);
                softly.assertThat(browser.driver().getCurrentUrl()).contains(page);
                inspect(browser, page.replace('/', '-').replace(".xhtml", ""));
            }
            inspect(browser.open("reports.xhtml?report=balance-sheet"), "balance-sheet");
            softly.assertThat(browser.texts(".is-total"))
                    .contains(browser.texts(".is-total")
                            .get(0)
                            .replace("Total assets", "Liabilities, equity and earnings"));
            print(browser, "balance-sheet", "FERRY");
            inspect(browser.open("reports.xhtml?report=income-statement").press("Last month"), "income-statement");
            inspect(browser.open("reports.xhtml?report=income-statement&by=month"), "income-by-month");
            inspect(browser.open("account.xhtml?code=wallets:puffin"), "wallet");
            print(browser.open("account.xhtml?code=FERRY"), "statement", "EUR");
            print(browser.open("manifest.xhtml?code=FJORDS"), "manifest", "Sample guest 102A");
            verifyTheSeals(browser);
            browser.open("api.html").waitFor("/api/v1/transfers");
            softly.assertThat(browser.consoleErrors()).isEmpty();

            purser.database().update("update account set balance = balance + 1 where code = 'FARES'");
            softly.assertThat(browser.open("books.xhtml").press("Reconcile now").text())
                    .contains("unbalanced", "FARES");
            softly.assertThat(browser.open("").texts(".attention li"))
                    .contains("The last reconciliation found the books unbalanced");
            assertThat(browser.press("Sign out").open("accounts.xhtml").driver().getTitle())
                    .startsWith("Sign in");
        }
        softly.assertAll();
    }

    /** The month before last lies wholly in the sample, whatever today is. */
    private void readTheSample(Browser browser) {
        softly.assertThat(browser.text())
                .contains("Insufficient funds.", "needs 1,200,000.00 EUR")
                .doesNotContain("insufficient-funds");
        softly.assertThat(browser.find("#pending").getText()).contains("wallets:tern", "2,500.00");
        softly.assertThat(browser.find("#types").getText()).contains("Assets", "Equity", "47,750.00");
        softly.assertThat(browser.texts(".attention li"))
                .hasSize(3)
                .contains("5 bank lines to match")
                .anyMatch(line -> line.contains("not closed"));
        List<String> months = browser.texts(".months a");
        String month = months.get(months.size() - 3);
        softly.assertThat(browser.strings(
                        "return [...document.querySelectorAll('.months title')].map(bar => bar.textContent)"))
                .contains(month + ", income: 21,056.76", month + ", expenses: 16,083.23");
        softly.assertThat(browser.press(month).texts(".is-total"))
                .startsWith(
                        "Total income\t21,056.76",
                        "Total expenses\t16,083.23",
                        "Earnings: income less expenses\t4,973.53");
        softly.assertThat(browser.open("").press("NOK").find("#types").getText())
                .contains("Liabilities", "36,500.00");
        softly.assertThat(browser.open("books.xhtml").press("Reconcile now").texts(".state"))
                .containsExactly("balanced");
    }

    private void verifyTheSeals(Browser browser) throws IOException {
        softly.assertThat(browser.open("transfer.xhtml?id=1").text()).contains("Number 1 in the feed");
        softly.assertThat(browser.open("books.xhtml").press("Verify now").texts("#verification .state"))
                .containsExactly("intact");
        browser.fill("Number noted earlier", "1")
                .fill("Hash noted earlier", "ab".repeat(32))
                .press("Verify now");
        softly.assertThat(browser.find("#verification").getText()).contains("broken", "another hash");
        inspect(browser, "verification");
    }

    /** Here, because a closing in the shared ledger would stop other tests. */
    private void closeAndReopen(Browser browser, EarVariant purser) throws IOException {
        String monthEnd = browser.open("closings.xhtml").value("Last day to close");
        softly.assertThat(browser.fill("Last day to close", "2999-01-01")
                        .press("Close the books")
                        .noteOn("Last day to close", 0))
                .contains("Only a day that is over");
        browser.fill("Last day to close", "2001-01-31").press("Close the books");
        browser.fill("Last day to close", monthEnd)
                .press("Close the books")
                .tick("Yes, that")
                .press("Close the books");
        softly.assertThat(browser.ask("Reopen")).contains(monthEnd, "may change");
        softly.assertThat(Axe.violations(browser)).as("a question").isEmpty();
        browser.photograph(screenshots.resolve("question.png"))
                .control("Go back")
                .click();
        softly.assertThat(browser.confirm("Reopen").find("#closed").getText()).isEqualTo("2001-01-31");

        browser.press("Close the books").tick("Yes, that").press("Close the books");
        softly.assertThat(purser.database().number("select count(*) from closing"))
                .isEqualTo(2);
        browser.open("new/transfer.xhtml?from=FERRY")
                .fill("To account", "CAFE")
                .fill("Amount", "1")
                .fill("Date", monthEnd)
                .press("Post transfer");
        softly.assertThat(browser.noteOn("Date", 0)).contains("closed through " + monthEnd);
        inspect(browser, "refused");
        softly.assertThat(browser.open("").texts(".attention li")).containsExactly("5 bank lines to match");
    }

    private static void visit(Browser browser, String page) {
        if (page.equals("admin/trace.xhtml")) {
            browser.open("new/trade.xhtml?account=HARBOUR-FUND&symbol=HULL")
                    .fill("Counterparty", "BROKER")
                    .fill("Shares", "5000")
                    .fill("Price", "240")
                    .press("Place trade");
        }
        if (FIRST_LINK_ON.containsKey(page)) {
            browser.open(FIRST_LINK_ON.get(page));
            browser.driver().get(browser.find("tbody a").getDomProperty("href"));
        } else if (page.equals("admin/client.xhtml")) {
            browser.open("admin/clients.xhtml")
                    .fill("Code", "shop")
                    .fill("Accounts", "CAFE FERRY")
                    .press("Add client")
                    .press("Issue key");
        } else if (page.equals("bank-line.xhtml")) {
            browser.open("bank.xhtml").press("Match").press("Post or match by hand");
        } else if (page.startsWith("bank-")) {
            browser.open("bank.xhtml")
                    .press(page.contains("lines") ? "Match" : page.contains("files") ? "Files" : "Report");
        } else if (page.equals("manifest.xhtml")) {
            browser.open("cruise.xhtml?code=FJORDS").press("Manifest");
        } else if (page.equals("new/upload.xhtml")) {
            browser.open("new/import.xhtml")
                    .attach(Site.FOLDER.resolve("samples/accounts.csv"))
                    .press("Preview")
                    .waitFor("11 already there");
        } else {
            browser.open(page.equals("search.xhtml") ? page + "?q=club" : page);
        }
    }

    private void inspect(Browser browser, String name) throws IOException {
        softly.assertThat(browser.strings("return [performance.getEntriesByType('navigation')[0].responseStatus]"))
                .as(name)
                .containsExactly(name.equals("refused") ? "422" : "200");
        softly.assertThat(Axe.violations(browser)).as("axe on " + name).isEmpty();
        browser.photograph(screenshots.resolve(name + ".png"));
        browser.width(Browser.PHONE).media("screen", "dark").photograph(screenshots.resolve(name + "-phone.png"));
        softly.assertThat(browser.clipped()).as("clipped on " + name).isEmpty();
        browser.width(Browser.DESKTOP).media("screen", "light");
    }

    private void print(Browser browser, String name, String content) throws IOException {
        browser.media("print", "dark").photograph(screenshots.resolve(name + "-print.png"));
        softly.assertThat(browser.find("body").getText())
                .as(name + " on paper")
                .contains("Printed", content)
                .doesNotContain("Sign out", "Download", "Last day", "Rename");
        softly.assertThat(browser.find(name.equals("manifest") ? "td.prose" : "td.num")
                        .getCssValue("color"))
                .isEqualTo("rgba(33, 37, 41, 1)");
        browser.media("screen", "light");
    }
}
