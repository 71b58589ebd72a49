package dev.spoonbill.it.wildfly.recovery;

import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

@WebServlet({"/read", "/write"})
public class CheckoutServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject Checkout checkout;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getServletPath().equals("/read")) {
      response.getWriter().print(checkout.read());
      return;
    }
    try {
      checkout.beginAndOrder();
      checkout.auditAndCommit();
    } catch (Exception e) {
      throw new ServletException(e);
    }
  }
}
