package dev.spoonbill.it.tomcat.app;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import javax.sql.DataSource;

/** Calls the method that the path names, and answers with its result or its failure. */
@WebServlet("/*")
public class WriterServlet extends HttpServlet {
  @Inject Writer writer;

  @Resource(name = "jdbc/notes")
  DataSource pool;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/plain");
    List<String> texts = List.of(String.valueOf(request.getQueryString()).split(","));
    try {
      response.getWriter().print(call(request.getPathInfo().substring(1), texts));
    } catch (RuntimeException | ReflectiveOperationException e) {
      e.printStackTrace(response.getWriter());
    }
  }

  private Object call(String method, List<String> texts) throws ReflectiveOperationException {
    switch (method) {
      case "withoutTransaction" -> writer.withoutTransaction(texts);
      case "fail" -> writer.fail(texts);
      case "leaveBatchPending" -> writer.leaveBatchPending(texts);
      default -> {
        return ask(method, texts);
      }
    }
    return "done";
  }

  private Object ask(String method, List<String> texts) throws ReflectiveOperationException {
    return switch (method) {
      case "commit" -> writer.commit(texts);
      case "batch" -> writer.batch(texts);
      case "leaveCursorOpen" -> writer.leaveCursorOpen();
      case "connectionsInUse" -> pool.getClass().getMethod("getNumActive").invoke(pool);
      case "jta" -> Class.forName("jakarta.transaction.Transaction");
      default -> throw new IllegalArgumentException(method);
    };
  }
}
