package dev.spoonbill.it.glassfish;

import dev.spoonbill.it.server.EarContract;

public class EarIT extends EarContract {}
