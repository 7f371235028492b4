package io.graphsure.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A headless browser, driven through the few WebDriver commands that the tests need. */
abstract class Browser {
    static final char SHIFT = '\uE008';

    private static final String DOWN = "{\"type\": \"pointerDown\", \"button\": 0}";
    private static final String UP = "{\"type\": \"pointerUp\", \"button\": 0}";

    abstract void navigate(String address) throws Exception;

    /** Returns the value of a JavaScript expression that is a promise of a text without quotes. */
    abstract String await(String promise) throws Exception;

    /** Performs the actions of one device, which are given as WebDriver's JSON. */
    abstract void perform(String source) throws Exception;

    /**
     * Returns the console's new messages, or an empty text. They include script errors and whatever the policy blocked.
     */
    abstract String console() throws Exception;

    abstract void quit() throws Exception;

    void open(Path page) throws Exception {
        open(page.toUri().toString());
    }

    /** Loads a page afresh, even if only the end of its address differs from the last one's. */
    void open(String address) throws Exception {
        if (address.contains("#")) {
            navigate("about:blank");
        }
        navigate(address);
        waitUntil("document.querySelector('.painted')");
    }

    void waitUntil(String condition) throws Exception {
        evaluate("new Promise(function poll(done) { (" + condition + ") ? done() : setTimeout(poll, 10, done); })");
    }

    /** Returns the value of a JavaScript expression, as text. */
    String evaluate(String expression) throws Exception {
        return URLDecoder.decode(
                await("Promise.resolve(" + expression + ").then(encodeURIComponent)"), StandardCharsets.UTF_8);
    }

    double number(String expression) throws Exception {
        return Double.parseDouble(evaluate(expression));
    }

    String text(String selector) throws Exception {
        return evaluate(first(selector) + ".textContent");
    }

    List<String> texts(String selector) throws Exception {
        return evaluate("[...document.querySelectorAll('" + selector
                        + "')].map((each) => each.textContent + '\\n').join('')")
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns the names and values in the readout or beside the finder, as "name: value". */
    List<String> rows(String holder) throws Exception {
        List<String> names = texts(holder + " dt");
        List<String> values = texts(holder + " dd");
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + ": " + values.get(i))
                .toList();
    }

    /** Returns the red, green, blue and alpha of a canvas's pixel, once it has been painted. */
    String color(String canvas, int x, int y) throws Exception {
        // Reading a copy keeps Chromium from advising on the console about repeated reads.
        return evaluate(
                "new Promise(requestAnimationFrame).then(() => { const copy = new OffscreenCanvas(1, 1).getContext('2d');"
                        + " copy.drawImage(" + first(canvas) + ", " + -x + ", " + -y
                        + "); return copy.getImageData(0, 0, 1, 1).data; })");
    }

    /** Scrolls to an element, and returns the place in the window at fractions of its width and height. */
    Spot spot(String selector, double across, double down) throws Exception {
        String[] place = evaluate(
                        "((found) => { found.scrollIntoView({block: 'center'}); const box = found.getBoundingClientRect();"
                                + " return [box.left + " + across + " * box.width, box.top + " + down
                                + " * box.height].map(Math.round); })("
                                + first(selector) + ")")
                .split(",", -1);
        return new Spot(Integer.parseInt(place[0]), Integer.parseInt(place[1]));
    }

    void hover(String selector, double across, double down) throws Exception {
        act("pointer", spot(selector, across, down).move());
    }

    void click(String selector, double across, double down) throws Exception {
        act("pointer", spot(selector, across, down).move(), DOWN, UP);
    }

    /** Drags across an element at half its height, between fractions of its width. */
    void drag(String selector, double from, double to) throws Exception {
        act(
                "pointer",
                spot(selector, from, 0.5).move(),
                DOWN,
                spot(selector, to, 0.5).move(),
                UP);
    }

    void scroll(String selector, double across, double down, int pixels) throws Exception {
        act(
                "wheel",
                "{\"type\": \"scroll\", \"deltaX\": 0, \"deltaY\": " + pixels + ", "
                        + spot(selector, across, down).json() + "}");
    }

    /** Focuses an element and presses a key, given by its WebDriver code. */
    void press(String selector, char key) throws Exception {
        type(selector, String.valueOf(key));
    }

    /** Focuses an element and presses keys in turn. Shift stays down to the end. */
    void type(String selector, String keys) throws Exception {
        evaluate(first(selector) + ".focus()");
        List<String> actions = new ArrayList<>();
        for (int i = 0; i < keys.length(); i++) {
            actions.add(key("keyDown", keys.charAt(i)));
            if (keys.charAt(i) != SHIFT) {
                actions.add(key("keyUp", keys.charAt(i)));
            }
        }
        actions.add(key("keyUp", SHIFT));
        act("key", actions.toArray(String[]::new));
    }

    private void act(String device, String... actions) throws Exception {
        perform("{\"id\": \"" + device + "\", \"type\": \"" + device + "\", \"actions\": [" + String.join(", ", actions)
                + "]}");
    }

    private static String key(String action, char key) {
        return "{\"type\": \"" + action + "\", \"value\": \"" + key + "\"}";
    }

    private static String first(String selector) {
        return "document.querySelector('" + selector + "')";
    }

    /** Returns the first text in some JSON that has a name. */
    static String field(String name, String json) {
        return Pattern.compile('"' + name + "\":\"([^\"]*)\"")
                .matcher(json)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(json))
                .group(1);
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Returns a program on the PATH, or skips the test where it is not installed. */
    static Path installed(String program) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), program + " is not on PATH");
        return found.orElseThrow();
    }

    /** Returns the port that a program announces, as the first group of a pattern. */
    static String portOf(Process program, Pattern announcement) {
        return program.inputReader(StandardCharsets.UTF_8)
                .lines()
                .map(announcement::matcher)
                .filter(Matcher::find)
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** A place in the window. */
    record Spot(int x, int y) {
        String json() {
            return "\"x\": " + x + ", \"y\": " + y;
        }

        String move() {
            return "{\"type\": \"pointerMove\", " + json() + "}";
        }
    }
}
