/**
 * Takes the {@code <property>} elements of a transaction manager, data source or cache, converts
 * them strictly and sets them. A bad one comes out as an exception that names the property. It uses
 * {@code internal.text} and {@code reflection}, and no stage.
 */
@NullMarked
package dev.spoonbill.internal.properties;

import org.jspecify.annotations.NullMarked;
