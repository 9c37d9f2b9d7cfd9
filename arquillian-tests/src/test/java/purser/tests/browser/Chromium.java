package purser.tests.browser;

import java.nio.file.Path;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import purser.tests.support.Tools;

/** One headless Chromium for the whole run, found on PATH. */
final class Chromium {

    private static @Nullable ChromeDriver running;

    private Chromium() {}

    static synchronized ChromeDriver driver() {
        if (running == null) {
            Path browser = Tools.require("chromium", "chromium-browser", "google-chrome");
            ChromeDriverService service = new ChromeDriverService.Builder()
                    .usingDriverExecutable(Tools.require("chromedriver").toFile())
                    .build();
            ChromeOptions options = new ChromeOptions()
                    .setBinary(browser.toFile())
                    .addArguments(
                            "--headless",
                            "--lang=en-US",
                            "--disable-gpu",
                            "--disable-dev-shm-usage",
                            "--disable-quic",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--no-proxy-server");
            if (System.getProperty("user.name").equals("root")) {
                options.addArguments("--no-sandbox");
            }
            LoggingPreferences logs = new LoggingPreferences();
            logs.enable(LogType.BROWSER, Level.SEVERE);
            options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
            running = new ChromeDriver(service, options);
            Runtime.getRuntime().addShutdownHook(new Thread(running::quit));
        }
        return running;
    }
}
