package dev.spoonbill.it.server.ear;

import dev.spoonbill.cdi.Batched;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

@Stateless
public class Scribe {
  @Inject Pages pages;

  @Batched
  public void write(String text, boolean fail) {
    pages.add(text);
    if (fail) {
      throw new IllegalStateException("The method fails.");
    }
  }
}
