package dev.spoonbill.it.server.tenant;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.ObjectName;

@WebServlet({"/database", "/heap", "/threads"})
public class Front extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject Service service;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response
        .getWriter()
        .print(
            switch (request.getServletPath()) {
              case "/heap" -> histogram();
              case "/threads" -> threadsOfOurs();
              default -> service.database();
            });
  }

  /** After a full collection, a line for each class that has instances. */
  private static Object histogram() throws IOException {
    // The JDK's serialization keeps the classes of its cleared cache entries until it next has to
    // describe a class, as it does here once a collection has cleared this one's entry.
    System.gc();
    ObjectStreamClass.lookup(Front.class);
    try {
      return ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "gcClassHistogram",
              new Object[] {new String[0]},
              new String[] {String[].class.getName()});
    } catch (JMException e) {
      throw new IOException(e);
    }
  }

  private static String threadsOfOurs() {
    return Thread.getAllStackTraces().entrySet().stream()
        .map(thread -> thread.getKey().getName() + Arrays.toString(thread.getValue()))
        .filter(Pattern.compile("(?i)spoonbill(?!\\.it\\.\\w+\\.container)|agroal").asPredicate())
        .collect(Collectors.joining("\n"));
  }
}
