package dev.spoonbill.it.liberty;

import dev.spoonbill.it.server.EarContract;

public class EarIT extends EarContract {}
