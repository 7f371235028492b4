package io.graphsure.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Firefox, which speaks WebDriver BiDi itself and so needs no driver. */
final class Firefox extends Browser {
    private static final Pattern STARTED = Pattern.compile("BiDi listening on ws://127.0.0.1:(\\d+)");

    /** The pages are files, so the browser has no reason to look up any host. */
    private static final String OFFLINE = """
            user_pref("network.dns.disabled", true);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            """;

    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> logged = new LinkedBlockingQueue<>();
    private final Process process;
    private WebSocket socket;
    private String context = "";
    private int commands;

    private Firefox(Process process) {
        this.process = process;
    }

    static Firefox start(Path profile) throws Exception {
        Files.writeString(profile.resolve("user.js"), OFFLINE);
        ProcessBuilder command = new ProcessBuilder(
                installed("firefox-esr").toString(),
                "--headless",
                "--no-remote",
                "--remote-debugging-port=0",
                "--profile",
                profile.toString());
        command.environment().put("HOME", profile.toString());
        Firefox browser = new Firefox(command.redirectErrorStream(true).start());
        try {
            browser.connect();
        } catch (Exception | AssertionError e) {
            browser.process.destroy();
            throw e;
        }
        return browser;
    }

    private void connect() throws Exception {
        URI address = URI.create("ws://127.0.0.1:" + portOf(process, STARTED) + "/session");
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(address, new Inbox())
                .get(1, TimeUnit.MINUTES);
        send("session.new", "\"capabilities\": {}");
        send("session.subscribe", "\"events\": [\"log.entryAdded\"]");
        context = "\"context\": " + quoted(field("context", send("browsingContext.create", "\"type\": \"tab\"")));
    }

    @Override
    void navigate(String address) throws Exception {
        send("browsingContext.navigate", context + ", \"wait\": \"complete\", \"url\": " + quoted(address));
    }

    @Override
    String await(String promise) throws Exception {
        String reply = send(
                "script.evaluate",
                "\"target\": {" + context + "}, \"awaitPromise\": true, \"expression\": " + quoted(promise));
        assertThat(reply).doesNotContain("exceptionDetails");
        return field("value", reply);
    }

    @Override
    void perform(String source) throws Exception {
        send("input.performActions", context + ", \"actions\": [" + source + "]");
    }

    @Override
    String console() {
        List<String> messages = new ArrayList<>();
        logged.drainTo(messages);
        return String.join("\n", messages);
    }

    @Override
    void quit() throws Exception {
        try {
            send("browser.close", "");
            process.waitFor(1, TimeUnit.MINUTES);
        } finally {
            process.destroy();
        }
    }

    private String send(String method, String parameters) throws Exception {
        socket.sendText(
                        "{\"id\": " + ++commands + ", \"method\": \"" + method + "\", \"params\": {" + parameters
                                + "}}",
                        true)
                .get();
        String reply = replies.poll(30, TimeUnit.SECONDS);
        assertThat(reply).startsWith("{\"type\":\"success\"");
        return reply;
    }

    /** Puts each message together from its parts, and sorts the console's from the replies. */
    private final class Inbox implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                BlockingQueue<String> queue = message.indexOf("\"log.entryAdded\"") >= 0 ? logged : replies;
                queue.add(message.toString());
                message.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
        }
    }
}
