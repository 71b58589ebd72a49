package dev.spoonbill.it.payaraserver;

import dev.spoonbill.it.server.EarContract;

public class EarIT extends EarContract {}
