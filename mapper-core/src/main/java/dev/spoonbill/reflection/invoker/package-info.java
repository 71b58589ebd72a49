/** The call through which a reflector reads or writes one property. It uses no other package. */
@NullMarked
package dev.spoonbill.reflection.invoker;

import org.jspecify.annotations.NullMarked;
