package dev.spoonbill.it.tomee.app;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Shows what the singleton saw at start-up. */
@WebServlet("/seen")
public class Seen extends HttpServlet {
  @Inject FirstUser firstUser;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.getWriter().print(firstUser.databases());
  }
}
