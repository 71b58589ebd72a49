package dev.spoonbill.internal.bean;

import java.lang.reflect.Type;
import java.util.Map;

/** The type of the map in which a mapper method passes its arguments: the type of each, by name. */
public record ArgumentTypes(Map<String, Type> byName) implements Type {}
