package org.w3id.oaap.edc;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.edc.spi.monitor.Monitor;

/** The client of {@code oaap serve}. Every fault is a {@link Refusal}, and its detail is logged. */
final class Service {
  private final ObjectMapper json = new ObjectMapper();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String url;
  private final String token;
  private final long timeoutMillis;
  private final Monitor monitor;

  Service(String url, String token, long timeoutMillis, Monitor monitor) {
    this.url = url.replaceAll("/+$", "");
    this.token = token;
    this.timeoutMillis = timeoutMillis;
    this.monitor = monitor;
    HttpRequest.newBuilder(URI.create(this.url)); // a wrong URL stops the connector at its start
  }

  JsonNode post(String route, Map<String, ?> body) {
    var response = send(route, body);
    JsonNode reply;
    try {
      reply = json.readTree(response.body());
    } catch (JsonProcessingException notJson) {
      throw unexpected("status " + response.statusCode() + ", and no JSON");
    }
    if (response.statusCode() == 200) {
      return reply;
    }
    var message = reply.findPath("message");
    if ((response.statusCode() == 400 || response.statusCode() == 422) && message.isTextual()) {
      throw new Refusal("The policy cannot be read: " + message.asText());
    }
    throw unexpected("status " + response.statusCode() + ", " + reply);
  }

  Refusal unexpected(Object detail) {
    return fault("gave an unexpected reply", detail);
  }

  private HttpResponse<String> send(String route, Map<String, ?> body) {
    var request = HttpRequest.newBuilder(URI.create(url + route))
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofString(json.valueToTree(body).toString()));
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    // The client's own time-out ends at the headers, and so misses a body that never ends.
    var pending = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    try {
      return pending.get(timeoutMillis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException slow) {
      throw fault("gave no answer within " + timeoutMillis + " ms", route);
    } catch (ExecutionException failed) {
      throw fault("cannot be reached", failed.getCause());
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw fault("was not waited for", stopping);
    } finally {
      pending.cancel(true);
    }
  }

  private Refusal fault(String what, Object detail) {
    monitor.warning("The policy service at %s %s: %s".formatted(url, what, detail));
    return new Refusal("The provider's policy service " + what + ".");
  }
}
