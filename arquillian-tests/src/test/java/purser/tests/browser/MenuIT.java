package purser.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import purser.tests.support.Build;
import purser.tests.support.Visitor;

@ArquillianTest
@Tag("once")
class MenuIT {
    private static final Path PICTURES = Build.emptyFolder("menu");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "viewer|17|Dashboard, Accounts, Transfers, Reports, Audit log",
                "operator|18|Dashboard, Accounts, Transfers, Proposals, Holds, Import, Bank, Reports",
                "admin|23|Dashboard, Accounts, Transfers, Proposals, Holds, Import, Bank, Reports, Audit log"
            })
    void aRoleSeesItsDailyPagesFirstAndEveryEntryOpensForIt(String role, int entries, String daily) {
        Browser browser = Browser.as(role);
        Visitor visitor = Visitor.as(role);

        assertThat(String.join(", ", browser.texts(".entries > a"))).isEqualTo(daily);
        assertThat(browser.strings("return [...document.querySelectorAll('#menu a')].map(a => a.href)"))
                .doesNotHaveDuplicates()
                .hasSize(entries)
                .allSatisfy(page -> visitor.get(page).expect(200));
    }

    /** Of a screen of 1280 by 800, a browser leaves about 700 pixels to the page. */
    @Test
    void anAdminsMenuIsInViewWhicheverGroupIsOpen() {
        Browser browser = Browser.as("admin").size(Browser.DESKTOP, 700).open("admin/policy.xhtml");
        assertThat(browser.texts(".group[open] :is(summary, [aria-current=page])"))
                .containsExactly("System", "Policy");
        assertThat(outOfView(browser)).isEmpty();

        for (int group = 1; group <= 4; group++) {
            browser.find(".group:nth-of-type(" + group + ") summary").click();
            assertThat(browser.texts(".group[open]")).hasSize(1);
            assertThat(outOfView(browser)).isEmpty();
        }
        assertThat(outOfView(browser.size(Browser.DESKTOP, 400)))
                .contains("API reference")
                .doesNotContain("Sign out");
        browser.find(".group[open] a:last-child").click();
        assertThat(browser.driver().getCurrentUrl()).endsWith("api.html");
    }

    @Test
    void onAPhoneTheKeyboardOpensTheMenuAGroupAndItsPage() throws IOException {
        Browser browser = Browser.as("admin").size(Browser.PHONE, 640).open("holds.xhtml");
        tabTo(browser, "Menu").sendKeys(Keys.ENTER);
        tabTo(browser, "System").sendKeys(Keys.ENTER);
        WebElement policy = tabTo(browser, "Policy");

        assertThat(outOfView(browser)).doesNotContain("Policy", "Sign out");
        assertThat(Axe.violations(browser.photograph(PICTURES.resolve("phone.png"))))
                .isEmpty();
        assertThat(browser.leaving(() -> policy.sendKeys(Keys.ENTER)).driver().getCurrentUrl())
                .endsWith("admin/policy.xhtml");
    }

    private static WebElement tabTo(Browser browser, String text) {
        for (int presses = 0; presses < 30; presses++) {
            new Actions(browser.driver()).sendKeys(Keys.TAB).perform();
            WebElement focused = browser.driver().switchTo().activeElement();
            if (focused.getText().equals(text)) {
                return focused;
            }
        }
        throw new AssertionError("The keyboard does not reach " + text);
    }

    /** What is unfolded, and yet outside the window or covered. */
    private static List<String> outOfView(Browser browser) {
        return browser.strings("""
                return [...document.querySelectorAll('#menu :is(.entries > a, summary, [open] a, button)')].filter(entry => {
                  const box = entry.getBoundingClientRect();
                  return [box.top + 1, box.bottom - 1].some(y => document.elementFromPoint(box.left + box.width / 2, y) !== entry);
                }).map(entry => entry.textContent)""");
    }
}
