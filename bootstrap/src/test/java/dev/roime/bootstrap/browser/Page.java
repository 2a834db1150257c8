package dev.roime.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A page as its user meets it: only what is visible counts, and inputs and buttons go by their words. */
final class Page {

    private static final Duration TIMEOUT = Duration.ofMinutes(3);
    private static final int MOST_TABS = 30;
    /** The width to which WCAG 1.4.10 asks a page to reflow. */
    private static final int NARROWEST = 320;

    private static final String VISIBLE = """
            const scope = document.querySelector("dialog[open]") ?? document;
            const visible = [...scope.querySelectorAll(arguments[0])].filter((each) => each.checkVisibility());
            const words = (each) => each.innerText.replace(/\\s+/g, " ").trim();
            """;

    private final ChromeDriver driver;
    private final Set<Integer> expectedRefusals = new HashSet<>();

    Page(ChromeDriver driver) {
        this.driver = driver;
        driver.get("about:blank");
        resize(1366);
        prefer("light");
    }

    Page open(String url) {
        driver.get("about:blank");
        driver.get(url);
        return await("the page has started", () -> !texts("h1, h2, .failure").isEmpty());
    }

    String url() {
        return driver.getCurrentUrl();
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Sets the system's colour scheme: light or dark. */
    void prefer(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    /** Reloads, once the browser has stored the work. A reading waits for the writings before it. */
    Page reload() {
        run("return import('./keep.js').then(({ kept }) => kept('')).then(() => null)");
        return open(url());
    }

    /** Checks with axe-core in both colour schemes, and that the page fits. */
    Page isAccessible() {
        settled().run(axeCore());
        for (String scheme : List.of("dark", "light")) {
            prefer(scheme);
            assertThat(strings("""
                    await Promise.allSettled(document.getAnimations().filter((each) => each instanceof CSSTransition).map((each) => each.finished));
                    const { violations } = await axe.run();
                    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`));
                    """, "")).as("violations in " + scheme).isEmpty();
        }
        return fitsEveryWidth();
    }

    /** Checks that nothing needs sideways scrolling, at this width or on the narrowest phone. */
    Page fitsEveryWidth() {
        int present = ((Number) run("return innerWidth")).intValue();
        for (int width : List.of(NARROWEST, present)) {
            resize(width);
            await(
                    "the page fits " + width + " pixels",
                    () -> run(
                                    "const page = document.documentElement; return innerWidth === arguments[0] && page.scrollWidth <= page.clientWidth",
                                    width)
                            .equals(true));
        }
        return this;
    }

    /** Waits until no answer is outstanding. */
    Page settled() {
        return await(
                "the answer is in",
                () -> run("return !document.querySelector('[aria-busy=true]')").equals(true));
    }

    Page type(String label, String text) {
        input(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
        return this;
    }

    /** Types a value and confirms it, for an input that does not act on every key. */
    Page enter(String label, String text) {
        return type(label, text).press(Keys.ENTER).settled();
    }

    Page choose(String label, String option) {
        new Select(input(label)).selectByVisibleText(option);
        return this;
    }

    Page click(String words) {
        WebElement target = withWords("a, button, summary, label.check", words);
        // The driver would leave it under a bar that sticks to the window's edge.
        run("arguments[0].scrollIntoView({ block: 'center' })", target);
        target.click();
        return this;
    }

    Page press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
        return this;
    }

    /** Presses Tab until the element with these words, or the input with this name, has the focus. */
    Page tabTo(String words) {
        for (int presses = 0; presses < MOST_TABS; presses++) {
            if (run(
                            "const { innerText, name } = document.activeElement; return [innerText, name].includes(arguments[0])",
                            words)
                    .equals(true)) {
                return this;
            }
            new Actions(driver).sendKeys(Keys.TAB).perform();
        }
        throw new AssertionError(MOST_TABS + " presses of Tab do not reach \"" + words + "\".");
    }

    /** Drops text files on the visible drop zone, as from a file manager. */
    Page drop(Path... files) throws IOException {
        Map<String, String> contents = new LinkedHashMap<>();
        for (Path file : files) {
            contents.put(file.getFileName().toString(), Files.readString(file));
        }
        run(VISIBLE + """
                const dataTransfer = new DataTransfer();
                for (const [name, text] of Object.entries(arguments[1])) {
                  dataTransfer.items.add(new File([text], name));
                }
                visible[0].dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
                """, ".drop-zone", contents);
        return settled();
    }

    Page upload(String zone, Path... files) {
        driver.findElement(By.cssSelector("input[type=file][name=" + zone + "]"))
                .sendKeys(Arrays.stream(files).map(Path::toString).collect(Collectors.joining("\n")));
        return this;
    }

    WebElement input(String label) {
        WebElement words = withWords("label[for], .picker > span", label);
        return (WebElement) run("return arguments[0].closest('label').control", words);
    }

    /** What a screen reader says with an input: its unit, its error and its help. */
    String description(String label) {
        return (String) run(
                "return arguments[0].getAttribute('aria-describedby').split(' ')"
                        + ".map((id) => document.getElementById(id).textContent).join(' ')",
                input(label));
    }

    List<String> texts(String selector) {
        return strings(VISIBLE + "return visible.map(words)", selector);
    }

    /** Waits until the visible elements read exactly so. */
    Page shows(String selector, String... expected) {
        return await(
                selector + " reads " + List.of(expected), () -> texts(selector).equals(List.of(expected)));
    }

    /** The names of the visible charts that have something drawn in them. */
    List<String> charts() {
        return strings(VISIBLE + """
                return visible
                  .filter((plot) => echarts.getInstanceByDom(plot)?.getOption().series.some((each) => each.data.length))
                  .map((plot) => plot.closest("[data-chart]").dataset.chart)
                """, ".plot");
    }

    Page showsCharts(String... names) {
        return await("the charts are " + List.of(names), () -> charts().equals(List.of(names)));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    Page await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver, TIMEOUT, Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + ". The page reads: " + texts("main, form") + " " + unexpectedConsoleLines())
                .until(browser -> condition.getAsBoolean());
        return this;
    }

    /** Chromium itself logs every refused request, however well the page handles it. */
    Page expectingRefusals(int status) {
        expectedRefusals.add(status);
        return this;
    }

    List<String> unexpectedConsoleLines() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(line -> expectedRefusals.stream().noneMatch(status -> line.contains("a status of " + status)))
                .toList();
    }

    private static String axeCore() {
        try (InputStream script = Page.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private WebElement withWords(String selector, String words) {
        String find = VISIBLE + "return visible.find((each) => words(each) === arguments[1]) ?? null";
        await("\"" + words + "\" is visible", () -> run(find, selector, words) != null);
        return (WebElement) run(find, selector, words);
    }

    private List<String> strings(String script, String selector) {
        return ((List<?>) run(script, selector))
                .stream().map(String.class::cast).toList();
    }
}
