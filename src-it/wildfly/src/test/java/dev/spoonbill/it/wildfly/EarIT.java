package dev.spoonbill.it.wildfly;

import dev.spoonbill.it.server.EarContract;

public class EarIT extends EarContract {}
