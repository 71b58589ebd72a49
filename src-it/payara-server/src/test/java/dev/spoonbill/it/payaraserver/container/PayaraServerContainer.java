package dev.spoonbill.it.payaraserver.container;

import dev.spoonbill.it.server.container.ServerContainer;
import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Starts a domain of Payara Server with asadmin, and deploys through its REST interface. */
public class PayaraServerContainer extends ServerContainer {
  private final Path home = Path.of(System.getProperty("payara.home"), "glassfish");
  private final Path domain = home.resolve("domains/suite");
  private final int adminPort = Integer.getInteger("payara.admin.port");
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public static class Extension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
      builder.service(DeployableContainer.class, PayaraServerContainer.class);
    }
  }

  @Override
  protected void startServer() throws Exception {
    Domain.configure(domain, port, adminPort);
    Domain.logTo(domain, Path.of(System.getProperty("server.log")));
    asadmin("start-domain", "suite");
    // The server outlives asadmin, and would outlive an interrupted build.
    long pid = Long.parseLong(Files.readString(domain.resolve("config/pid")).strip());
    ProcessHandle server = ProcessHandle.of(pid).orElseThrow();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
    asadmin("multimode", "--file", "target/resources.txt");
  }

  @Override
  protected void stopServer() throws Exception {
    asadmin("stop-domain", "suite");
  }

  private void asadmin(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-jar", home.resolve("lib/client/appserver-cli.jar").toString()));
    command.addAll(List.of("--host", "127.0.0.1", "--port", Integer.toString(adminPort)));
    command.addAll(List.of(arguments));
    Path output = Path.of("target", "asadmin.log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    // Otherwise it keeps its cache in the user's home folder.
    builder.environment().put("AS_GFCLIENT", domain.resolve("client").toString());
    Process process = builder.start();
    if (!process.waitFor(3, TimeUnit.MINUTES) || process.exitValue() != 0) {
      process.destroyForcibly();
      throw new IllegalStateException(arguments[0] + " failed:\n" + Files.readString(output));
    }
  }

  @Override
  protected void deployFile(String name, File file) throws Exception {
    String form =
        "name=%s&contextroot=%s&id=%s"
            .formatted(name, name, URLEncoder.encode(file.getPath(), StandardCharsets.UTF_8));
    HttpResponse<String> response =
        send(
            application("")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    requireSuccess(response);
  }

  @Override
  protected void undeployApplication(String name) throws Exception {
    HttpResponse<String> response = send(application("/" + name).DELETE());
    // The tests also undeploy an application that did not deploy.
    if (response.statusCode() != 404) {
      requireSuccess(response);
    }
  }

  private HttpRequest.Builder application(String path) {
    String url = "http://127.0.0.1:%d/management/domain/applications/application%s";
    return HttpRequest.newBuilder(URI.create(url.formatted(adminPort, path)))
        .header("X-Requested-By", "Spoonbill")
        .header("Accept", "application/json")
        .timeout(Duration.ofMinutes(3));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static void requireSuccess(HttpResponse<String> response) {
    if (response.statusCode() != 200) {
      throw new IllegalStateException(response.statusCode() + ": " + response.body());
    }
  }
}
