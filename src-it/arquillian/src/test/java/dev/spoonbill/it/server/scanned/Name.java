package dev.spoonbill.it.server.scanned;

/** Its type handler comes from a package scan. */
public record Name(String text) {}
