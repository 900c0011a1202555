package org.hmmtagger.app.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Debian's headless Chromium, which can reach nothing but loopback. */
final class Browser implements AutoCloseable {
    private static final File DRIVER = new File("/usr/bin/chromedriver");

    private final ChromeDriver driver;

    Browser(Path downloads) {
        assumeTrue(DRIVER.exists() || "true".equals(System.getenv("CI")), "needs the package chromium-driver");
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--hide-scrollbars")
                // The sandbox cannot start as root, which is how containers run the tests.
                .addArguments("--no-sandbox", "--no-proxy-server", "--disable-component-update")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(DRIVER).build(), options);
    }

    void open(String url, int width, String colourScheme) {
        load(url, width, colourScheme);
        await(() -> !texts("[role=tabpanel]:not([hidden])").isEmpty());
        settle();
    }

    void load(String url, int width, String colourScheme) {
        driver.get("about:blank");
        resize(width, 800);
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
        driver.get(url);
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void click(String selector) {
        find(selector).click();
        settle();
    }

    void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
        settle();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        settle();
    }

    String text(String selector) {
        return String.join("\n", texts(selector));
    }

    List<String> texts(String selector) {
        Object texts = script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    List<String> consoleErrors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Saves the whole page under target/screenshots, for people to look at. */
    void screenshot(String name) throws IOException {
        int width = ((Number) script("return innerWidth")).intValue();
        resize(width, ((Number) script("return document.documentElement.offsetHeight")).intValue());
        Path folder = Files.createDirectories(Path.of("target/screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        resize(width, 800);
    }

    void settle() {
        await(() -> texts("[aria-busy=true]").isEmpty());
    }

    static void await(BooleanSupplier condition) {
        Deadline deadline = Deadline.after(Duration.ofMinutes(1));
        while (!condition.getAsBoolean()) {
            if (deadline.nanosLeft() < 0) {
                throw new AssertionError("the page did not get there");
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
