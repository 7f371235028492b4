package io.graphsure.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chromium under chromedriver, which can also stand in for a phone. */
final class Chromium extends Browser {
    private static final String FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --window-size=1440,1000";
    private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private String session = "";

    private Chromium(Process driver) {
        this.driver = driver;
    }

    static Chromium start() throws Exception {
        Path program = installed("chromium");
        Chromium browser =
                new Chromium(new ProcessBuilder(installed("chromedriver").toString(), "--port=0")
                        .redirectErrorStream(true)
                        .start());
        try {
            browser.connect(program);
        } catch (Exception | AssertionError e) {
            browser.driver.destroy();
            throw e;
        }
        return browser;
    }

    private void connect(Path program) throws Exception {
        session = "http://127.0.0.1:" + portOf(driver, STARTED) + "/session";
        // Chromium will not start as root with its sandbox on.
        String flags = FLAGS + (System.getProperty("user.name").equals("root") ? " --no-sandbox" : "");
        String reply = post("", """
                {"capabilities": {"alwaysMatch": {"timeouts": {"script": 10000},
                  "goog:chromeOptions": {"binary": %s, "args": ["%s"]}, "goog:loggingPrefs": {"browser": "ALL"}}}}
                """.formatted(quoted(program.toString()), flags.replace(" ", "\", \"")));
        session += "/" + field("sessionId", reply);
    }

    /** Gives the page a phone's size and touch screen, or takes them away. */
    void bePhone(boolean phone) throws Exception {
        devTools("Emulation.setDeviceMetricsOverride", """
                {"width": %s, "height": %s, "deviceScaleFactor": 0, "mobile": %s}
                """.formatted(phone ? 360 : 0, phone ? 740 : 0, phone));
        devTools("Emulation.setTouchEmulationEnabled", "{\"enabled\": " + phone + "}");
    }

    /** Puts fingers down at the first spots, moves them through each further list of spots, and lifts them. */
    void touch(List<List<Spot>> steps) throws Exception {
        for (int step = 0; step < steps.size(); step++) {
            touchEvent(step == 0 ? "touchStart" : "touchMove", steps.get(step));
        }
        touchEvent("touchEnd", List.of());
    }

    private void touchEvent(String type, List<Spot> fingers) throws Exception {
        String points = IntStream.range(0, fingers.size())
                .mapToObj(finger ->
                        "{\"id\": " + finger + ", " + fingers.get(finger).json() + "}")
                .collect(Collectors.joining(", "));
        devTools("Input.dispatchTouchEvent", "{\"type\": \"" + type + "\", \"touchPoints\": [" + points + "]}");
    }

    @Override
    void navigate(String address) throws Exception {
        post("/url", "{\"url\": " + quoted(address) + "}");
    }

    @Override
    String await(String promise) throws Exception {
        return field("value", post("/execute/sync", "{\"args\": [], \"script\": " + quoted("return " + promise) + "}"));
    }

    @Override
    void perform(String source) throws Exception {
        post("/actions", "{\"actions\": [" + source + "]}");
    }

    @Override
    String console() throws Exception {
        return post("/se/log", "{\"type\": \"browser\"}").replace("{\"value\":[]}", "");
    }

    @Override
    void quit() throws Exception {
        try {
            send(HttpRequest.newBuilder(URI.create(session)).DELETE());
        } finally {
            driver.destroy();
        }
    }

    private void devTools(String command, String parameters) throws Exception {
        post("/goog/cdp/execute", "{\"cmd\": \"" + command + "\", \"params\": " + parameters + "}");
    }

    private String post(String command, String json) throws Exception {
        return send(
                HttpRequest.newBuilder(URI.create(session + command)).POST(HttpRequest.BodyPublishers.ofString(json)));
    }

    private String send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response =
                client.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }
}
