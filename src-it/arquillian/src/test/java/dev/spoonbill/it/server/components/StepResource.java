package dev.spoonbill.it.server.components;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Application;

/** A REST resource that is an EJB, and runs the pending step. */
@Stateless
@Path("step")
public class StepResource {
  @ApplicationPath("rest")
  public static class Api extends Application {}

  @GET
  @TransactionAttribute(TransactionAttributeType.SUPPORTS)
  public String run() {
    PendingStep.run();
    return "done";
  }
}
