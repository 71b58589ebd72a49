package dev.spoonbill.session;

import dev.spoonbill.cache.decorators.FifoCache;
import dev.spoonbill.cache.decorators.LruCache;
import dev.spoonbill.cache.decorators.SoftCache;
import dev.spoonbill.cache.decorators.WeakCache;
import dev.spoonbill.cache.impl.PerpetualCache;
import dev.spoonbill.datasource.jndi.JndiDataSourceFactory;
import dev.spoonbill.datasource.pooled.PooledDataSourceFactory;
import dev.spoonbill.datasource.unpooled.UnpooledDataSourceFactory;
import dev.spoonbill.logging.commons.JakartaCommonsLoggingImpl;
import dev.spoonbill.logging.jdk14.Jdk14LoggingImpl;
import dev.spoonbill.logging.log4j.Log4jImpl;
import dev.spoonbill.logging.log4j2.Log4j2Impl;
import dev.spoonbill.logging.nologging.NoLoggingImpl;
import dev.spoonbill.logging.slf4j.Slf4jImpl;
import dev.spoonbill.logging.stdout.StdOutImpl;
import dev.spoonbill.mapping.VendorDatabaseIdProvider;
import dev.spoonbill.scripting.defaults.RawLanguageDriver;
import dev.spoonbill.scripting.xmltags.XMLLanguageDriver;
import dev.spoonbill.transaction.jdbc.JdbcTransactionFactory;
import dev.spoonbill.transaction.managed.ManagedTransactionFactory;
import dev.spoonbill.type.TypeAliasRegistry;

/** The short names that configuration and mapper files use for the built-in components. */
final class ComponentAliases {
  private ComponentAliases() {}

  static void addTo(TypeAliasRegistry aliases) {
    aliases.registerAlias("JDBC", JdbcTransactionFactory.class);
    aliases.registerAlias("MANAGED", ManagedTransactionFactory.class);
    aliases.registerAlias("JNDI", JndiDataSourceFactory.class);
    aliases.registerAlias("POOLED", PooledDataSourceFactory.class);
    aliases.registerAlias("UNPOOLED", UnpooledDataSourceFactory.class);
    aliases.registerAlias("PERPETUAL", PerpetualCache.class);
    aliases.registerAlias("FIFO", FifoCache.class);
    aliases.registerAlias("LRU", LruCache.class);
    aliases.registerAlias("SOFT", SoftCache.class);
    aliases.registerAlias("WEAK", WeakCache.class);
    aliases.registerAlias("DB_VENDOR", VendorDatabaseIdProvider.class);
    aliases.registerAlias("XML", XMLLanguageDriver.class);
    aliases.registerAlias("RAW", RawLanguageDriver.class);
    aliases.registerAlias("SLF4J", Slf4jImpl.class);
    aliases.registerAlias("COMMONS_LOGGING", JakartaCommonsLoggingImpl.class);
    aliases.registerAlias("LOG4J", Log4jImpl.class);
    aliases.registerAlias("LOG4J2", Log4j2Impl.class);
    aliases.registerAlias("JDK_LOGGING", Jdk14LoggingImpl.class);
    aliases.registerAlias("STDOUT_LOGGING", StdOutImpl.class);
    aliases.registerAlias("NO_LOGGING", NoLoggingImpl.class);
  }
}
