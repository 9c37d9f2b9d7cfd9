package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.OutputType;
import purser.tests.support.Build;
import purser.tests.support.EarVariant;
import purser.tests.support.Engine;
import purser.tests.support.Users;

/** A new ledger, from its empty dashboard through every page. Screenshots go to target/work. */
@ArquillianTest
class FirstVisitIT {

    private static final int PHONE = 360;
    private static final Map<String, String> FIRST_LINK_ON = Map.of(
            "account.xhtml",
            "accounts.xhtml",
            "transfer.xhtml",
            "transfers.xhtml",
            "hold.xhtml",
            "holds.xhtml",
            "ship.xhtml",
            "ships.xhtml",
            "cruise.xhtml",
            "cruises.xhtml",
            "booking.xhtml",
            "bookings.xhtml",
            "admin/trace.xhtml",
            "admin/traces.xhtml");

    @Test
    void theSampleFillsAnEmptyLedgerAndEveryPageFitsAPhone() throws IOException {
        EarVariant purser = new EarVariant("first-visit");
        Browser browser = new Browser(purser.uri());
        try (purser) {
            purser.deploy();
            assertThat(browser.open("").signIn("admin", "wrong").text()).contains("password is wrong");
            assertThat(browser.signIn("admin", Users.password("admin")).text()).contains("The ledger is empty");
            assertThat(browser.press("Load sample data").text()).contains("84,025.30", "insufficient-funds");
            assertThat(browser.open("books.xhtml").press("Reconcile now").texts(".state"))
                    .containsExactly("balanced");

            visitEveryPage(browser.width(PHONE));
            browser.open("api.html").waitFor("/api/v1/transfers");
            assertThat(browser.consoleErrors()).isEmpty();

            purser.database().update("update account set balance = balance + 1 where code = 'CAFE'");
            assertThat(browser.open("books.xhtml").press("Reconcile now").text())
                    .contains("unbalanced", "CAFE", "1,773.5");
            assertThat(browser.press("Sign out").open("accounts.xhtml").driver().getTitle())
                    .startsWith("Sign in");
        }
    }

    private static void visitEveryPage(Browser browser) throws IOException {
        Path screenshots = Build.emptyFolder(Engine.current().id() + "/screenshots");
        for (String page : Site.pages()) {
            if (FIRST_LINK_ON.containsKey(page)) {
                browser.open(FIRST_LINK_ON.get(page));
                browser.driver().get(browser.find("tbody a").getDomProperty("href"));
            } else if (page.equals("new/upload.xhtml")) {
                browser.open("new/import.xhtml")
                        .attach(Site.FOLDER.resolve("samples/accounts.csv"))
                        .press("Preview")
                        .waitFor("11 already there");
            } else {
                browser.open(page);
            }
            assertThat(browser.driver().getCurrentUrl()).contains(page);
            assertThat(
                            browser.strings(
                                    "return [performance.getEntriesByType('navigation')[0].responseStatus, document.documentElement.scrollWidth <= innerWidth]"))
                    .as("status and fit of " + page)
                    .containsExactly("200", "true");
            assertThat(
                            browser.strings(
                                    "return [...document.querySelectorAll('input:not([type=hidden], [type=submit]), select')].filter(field => !field.labels.length).map(field => field.name)"))
                    .as("fields with no label on " + page)
                    .isEmpty();
            Files.write(
                    screenshots.resolve(page.replace('/', '-') + ".png"),
                    browser.driver().getScreenshotAs(OutputType.BYTES));
        }
    }
}
