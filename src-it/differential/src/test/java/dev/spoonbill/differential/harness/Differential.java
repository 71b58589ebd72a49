package dev.spoonbill.differential.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs each test of the class several times, with a fresh {@link Lab} as its last parameter: once
 * with every reference to Spoonbill turned into one to MyBatis, and once on each {@link Variant} of
 * Spoonbill. All runs must prepare the same SQL, bind the same values and observe the same
 * outcomes.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(TwoEngines.class)
public @interface Differential {}
