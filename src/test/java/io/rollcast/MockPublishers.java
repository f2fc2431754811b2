package io.rollcast;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.rollcast.platform.files.TestFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;

/** Stands in for the publishers of macro files, on loopback. It has no files until it is opened. */
public final class MockPublishers implements AutoCloseable {
  /** Invented figures in each publisher's layout, by the source's setting. */
  public static final Map<String, byte[]> FILES =
      Map.of(
          "metro-house-prices",
          TestFiles.utf8(
              "\"Town, OH (MSAD)\",11114,2020,1,100,(1.1)\n"
                  + "\"Town, OH (MSAD)\",11114,2020,2,102,(1.1)\n"),
          "state-house-prices",
          TestFiles.utf8("OH,2020,1,200\nOH,2020,2,204\n"),
          "national-house-prices",
          TestFiles.utf8("USA,2020,1,300\nUSA,2020,2,303\n"),
          "metro-divisions",
          TestFiles.utf8(
              "CBSA Code,Metropolitan Division Code,CBSA Title\n"
                  + "22220,11114,Town\n"
                  + "22220,22224,Town\n"),
          "state-unemployment",
          TestFiles.zip(
              Map.of(
                  "states.csv",
                  TestFiles.utf8("series,region,month,value\nunemployment,OH,2020-01,4.5\n"))),
          "national-unemployment",
          TestFiles.utf8("observation_date,UNRATE\n2020-01-01,4\n2020-02-01,5\n"),
          "mortgage-rate",
          TestFiles.utf8("date,pmms30,pmms30p\n1/2/2020,3, \n\"1/16/2020\",\"4\",\"\"\n"));

  private static final Map<String, HttpHandler> ANSWERS = new ConcurrentHashMap<>();
  private static final List<HttpExchange> CALLS = new CopyOnWriteArrayList<>();

  private static final HttpServer SERVER = start();

  private MockPublishers() {}

  public static MockPublishers open() {
    CALLS.clear();
    FILES.forEach((source, bytes) -> ANSWERS.put("/" + source, answer(200, bytes)));
    return new MockPublishers();
  }

  /** The settings that point a service here. */
  static List<String> settings() {
    return FILES.keySet().stream()
        .map(source -> "--rollcast.macro.sources." + source + "=" + address(source) + "?key=secret")
        .toList();
  }

  public static String address(String name) {
    return "http://127.0.0.1:" + SERVER.getAddress().getPort() + "/" + name;
  }

  public static HttpHandler answer(int status, byte[] body) {
    return exchange -> {
      exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    };
  }

  public static HttpHandler redirect(String location) {
    return exchange -> {
      exchange.getResponseHeaders().add("Location", location);
      exchange.sendResponseHeaders(302, -1);
    };
  }

  public void serve(String name, HttpHandler handler) {
    ANSWERS.put("/" + name, handler);
  }

  public List<HttpExchange> calls() {
    return List.copyOf(CALLS);
  }

  @Override
  public void close() {
    ANSWERS.clear();
  }

  private static HttpServer start() {
    try {
      HttpServer server =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      server.setExecutor(Executors.newCachedThreadPool());
      server.createContext(
          "/",
          exchange -> {
            CALLS.add(exchange);
            try (exchange) {
              ANSWERS
                  .getOrDefault(exchange.getRequestURI().getPath(), answer(404, new byte[0]))
                  .handle(exchange);
            }
          });
      server.start();
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
