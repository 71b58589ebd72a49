/**
 * What is known of each application server and its transaction manager. {@code Server} has the
 * default behaviour, which is used for an unknown one. To add a server, write a subclass and list
 * it in {@code Servers}. No server's name appears in logic outside this package.
 */
@NullMarked
package dev.spoonbill.internal.jta.server;

import org.jspecify.annotations.NullMarked;
