import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.beans.Expression;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Jena ARQ over a dataset in memory, behind as much of the SPARQL Protocol as the tests use.
 *
 * Jena is called by reflection, so that a javac older than Jena's class files can compile this.
 */
public class ArqEndpoint {
    private static Object dataset;

    public static void main(String[] args) throws Exception {
        dataset = call(jena("query.DatasetFactory"), "createTxnMem");
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", Integer.parseInt(args[0])), 0);
        server.createContext("/sparql", ArqEndpoint::handle);
        server.start();
    }

    private static void handle(HttpExchange exchange) throws IOException {
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        int status = 200;
        try {
            String[] field = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8).split("=", 2);
            String text = URLDecoder.decode(field[1], StandardCharsets.UTF_8);
            if (field[0].equals("update")) {
                call(jena("update.UpdateAction"), "parseExecute", text, dataset);
            } else {
                query(text, reply);
                exchange.getResponseHeaders().set("Content-Type", "application/sparql-results+json");
            }
        } catch (Exception error) {
            status = 500;
            reply.reset();
            reply.write(error.toString().getBytes(StandardCharsets.UTF_8));
        }
        exchange.getResponseHeaders().set("Connection", "close");
        exchange.sendResponseHeaders(status, reply.size() == 0 ? -1 : reply.size());
        reply.writeTo(exchange.getResponseBody());
        exchange.close();
    }

    private static void query(String text, ByteArrayOutputStream reply) throws Exception {
        Object query = call(jena("query.QueryFactory"), "create", text);
        try (AutoCloseable run = (AutoCloseable) call(jena("query.QueryExecutionFactory"), "create", query, dataset)) {
            Object answer = call(run, (Boolean) call(query, "isAskType") ? "execAsk" : "execSelect");
            call(jena("query.ResultSetFormatter"), "outputAsJSON", reply, answer);
        }
    }

    private static Class<?> jena(String name) throws ClassNotFoundException {
        return Class.forName("org.apache.jena." + name);
    }

    private static Object call(Object target, String method, Object... arguments) throws Exception {
        return new Expression(target, method, arguments).getValue();
    }
}
