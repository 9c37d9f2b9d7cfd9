package purser.tests.browser;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import purser.tests.support.Suite;
import purser.tests.support.Users;

/** A person at the pages, who finds things by their labels. */
final class Browser {

    static final int DESKTOP = 1280;
    static final int PHONE = 360;

    private final ChromeDriver driver = Chromium.driver();
    private final URI site;

    /** Starts signed out. */
    Browser(URI site) {
        this.site = site;
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        width(DESKTOP).media("screen", "light");
        consoleErrors();
    }

    static Browser as(String user) {
        Browser browser = new Browser(Suite.purser()).open("books.xhtml").signIn(user, Users.password(user));
        // Once its history is full, Chromium drops the pages that a script has left, and Back would pass over them.
        browser.driver.executeCdpCommand("Page.resetNavigationHistory", Map.of());
        return browser;
    }

    Browser signIn(String user, String password) {
        return fill("User", user).fill("Password", password).press("Sign in");
    }

    Browser open(String page) {
        driver.get(site + page);
        return this;
    }

    Browser width(int pixels) {
        return size(pixels, 900);
    }

    Browser size(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** The medium is screen or print, and the theme light or dark. Fades are off, so colours change at once. */
    Browser media(String medium, String theme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of(
                        "media",
                        medium,
                        "features",
                        List.of(
                                Map.of("name", "prefers-color-scheme", "value", theme),
                                Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
        return this;
    }

    /** The whole page, or its first screens if it is long. */
    Browser photograph(Path file) throws IOException {
        List<String> size = strings("return [innerWidth, Math.min(2000, document.documentElement.scrollHeight)]");
        Map<String, Object> clip = Map.of(
                "x",
                0,
                "y",
                0,
                "width",
                Integer.valueOf(size.get(0)),
                "height",
                Integer.valueOf(size.get(1)),
                "scale",
                1);
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
                .get("data");
        Files.write(file, Base64.getDecoder().decode(String.valueOf(png)));
        return this;
    }

    /** Only what is in the window now. */
    void photographWindow(Path file) throws IOException {
        Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
    }

    /** What reaches past the window's edge, or is cut off by a table that scrolls sideways. */
    List<String> clipped() {
        return strings("""
                return [document.documentElement, ...document.querySelectorAll('.table-responsive')]
                  .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.innerText.slice(0, 80))""");
    }

    /** Presses a button that only asks, and gives the question. */
    String ask(String button) {
        control(button + "…").click();
        return find(".question:popover-open").getText();
    }

    Browser confirm(String button) {
        ask(button);
        return leaving(() -> find(".question:popover-open [type=submit]").click());
    }

    Browser fill(String label, String text) {
        return fill(label, 0, text);
    }

    /** Sets the value, since the driver can type neither emoji nor dates. */
    Browser fill(String label, int index, String text) {
        driver.executeScript("arguments[0].value = arguments[1]", field(label, index), text);
        return this;
    }

    Browser tick(String label) {
        driver.executeScript("arguments[0].click()", field(label, 0));
        return this;
    }

    Browser attach(Path file) {
        find("input[type=file]").sendKeys(file.toString());
        return this;
    }

    Browser press(String text) {
        return leaving(() -> driver.executeScript("arguments[0].click()", control(text)));
    }

    /** Does something that loads another page, and waits for that page. */
    Browser leaving(Runnable action) {
        driver.executeScript("window.left = true");
        action.run();
        until(() ->
                Boolean.TRUE.equals(driver.executeScript("return !window.left && document.readyState === 'complete'")));
        return this;
    }

    /** For a page that draws itself: waits until there is something to click. */
    Browser click(String selector) {
        until(() -> {
            driver.executeScript("arguments[0].click()", find(selector));
            return true;
        });
        return this;
    }

    Browser waitFor(String text) {
        until(() -> text().contains(text));
        return this;
    }

    /** Until the page no longer shows the progress of work in the background. */
    Browser waitForWork() {
        until(() -> Boolean.TRUE.equals(driver.executeScript(
                "return document.readyState === 'complete' && !document.querySelector('progress')")));
        return this;
    }

    WebElement control(String text) {
        return driver.findElement(
                By.xpath("(//main//a | //button | //input[@type='submit'])[normalize-space()='%1$s' or @value='%1$s']"
                        .formatted(text)));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return strings(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText || e.value)", selector);
    }

    String text() {
        return find("main").getText();
    }

    String value(String label) {
        return field(label, 0).getDomProperty("value");
    }

    /** What a screen reader would say with the field: its error, then its hint. */
    String noteOn(String label, int index) {
        return driver.findElement(By.id(field(label, index).getDomAttribute("aria-describedby")))
                .getText();
    }

    /** The refusal that has the focus, itself or by its field. It fails unless all of that can be seen, and no success. */
    String refusal() {
        List<String> found = strings("""
                const focus = document.activeElement;
                const note = document.getElementById(focus.getAttribute('aria-describedby')) ?? focus;
                const kinds = '.field-error, [role=alert]';
                const message = note.matches(kinds) ? note : note !== focus && note.querySelector(kinds);
                const seen = (part) => {
                  const box = part.getBoundingClientRect();
                  return box.top >= 0 && box.left >= 0 && box.bottom <= innerHeight && box.right <= innerWidth
                    && part.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
                };
                return [!message ? 'No refusal has the focus' : !seen(message) || !seen(focus) ? 'The refusal is out of view'
                  : document.querySelector('.alert-success') ? 'A success stands beside the refusal' : '',
                  (message || document.querySelector('main [role=alert], main'))?.innerText.slice(0, 600)]""");
        if (!found.get(0).isEmpty()) {
            throw new AssertionError(found.get(0) + " on " + driver.getCurrentUrl() + ": " + found.get(1));
        }
        return found.get(1);
    }

    /** The name of the field that has the focus, without its form's, or nothing. */
    String focusedField() {
        return strings("return [document.activeElement.name?.replace(/.*:/, '') ?? '']")
                .get(0);
    }

    /** Without the refusals that a test provokes, which Chromium logs for their status. */
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*(xhtml|/ - ).*status of 4.*"))
                .toList();
    }

    List<String> strings(String script, Object... arguments) {
        return ((List<?>) driver.executeScript(script, arguments))
                .stream().map(String::valueOf).toList();
    }

    ChromeDriver driver() {
        return driver;
    }

    private WebElement field(String label, int index) {
        WebElement found = driver.findElements(By.xpath("//label[starts-with(normalize-space(), \"" + label + "\")]"))
                .get(index);
        return (WebElement) driver.executeScript("return arguments[0].control", found);
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(90))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(condition);
    }
}
