package dev.spoonbill.datasource.jndi;

import dev.spoonbill.datasource.DataSourceFactory;
import dev.spoonbill.exceptions.PersistenceException;
import dev.spoonbill.internal.datasource.ServerNames;
import dev.spoonbill.internal.properties.GivenProperties;
import dev.spoonbill.internal.properties.PropertyOwner;
import dev.spoonbill.internal.text.Secrets;
import java.util.List;
import java.util.Properties;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Finds a data source in JNDI, when it is first asked for. */
public class JndiDataSourceFactory implements DataSourceFactory {
  /** The optional property that names the context in which to look. */
  public static final String INITIAL_CONTEXT = "initial_context";

  /** The property that names the data source. */
  public static final String DATA_SOURCE = "data_source";

  /** Properties with this prefix go, without it, to the {@link InitialContext}. */
  public static final String ENV_PREFIX = "env.";

  private GivenProperties given = new GivenProperties(PropertyOwner.DATA_SOURCE, null);
  private Properties environment = new Properties();
  private volatile @Nullable DataSource found;

  @Override
  public void setProperties(Properties props) {
    GivenProperties next = new GivenProperties(PropertyOwner.DATA_SOURCE, props);
    Properties nextEnvironment = next.takeGroup(ENV_PREFIX);
    next.allowOnly(this, JndiDataSourceFactory.class, List.of(DATA_SOURCE, INITIAL_CONTEXT));
    given = next;
    environment = nextEnvironment;
    found = null;
  }

  @Override
  public DataSource getDataSource() {
    DataSource dataSource = found;
    if (dataSource == null) {
      dataSource = find();
      found = dataSource;
    }
    return dataSource;
  }

  private DataSource find() {
    String name = given.text(DATA_SOURCE);
    if (name == null || name.isBlank()) {
      throw fault(
          DATA_SOURCE,
          "A JNDI data source needs the property data_source, with a name such as java:comp/env/jdbc/shop.",
          null);
    }
    // The contexts stay open: with some providers, closing one unbinds or disconnects its objects.
    Context context = initialContext();
    String contextName = given.text(INITIAL_CONTEXT);
    String place = "";
    if (contextName != null) {
      context = lookUp(context, INITIAL_CONTEXT, contextName, "", Context.class);
      place = " in the context " + contextName;
    }
    return lookUp(context, DATA_SOURCE, name, place, DataSource.class);
  }

  private Context initialContext() {
    try {
      return new InitialContext(environment.isEmpty() ? null : environment);
    } catch (NamingException e) {
      throw fault(
          environment.containsKey(Context.INITIAL_CONTEXT_FACTORY)
              ? ENV_PREFIX + Context.INITIAL_CONTEXT_FACTORY
              : DATA_SOURCE,
          "JNDI could not be reached. Check the env.* properties. Cause: " + e,
          e);
    }
  }

  @SuppressWarnings("BanJNDI") // The name comes from the configuration, never from a request.
  private <T> T lookUp(Context context, String property, String name, String place, Class<T> type) {
    String subject = property + " names " + name + place;
    Object bound;
    try {
      bound = looksInTheServersRoot() ? ServerNames.lookUp(context, name) : context.lookup(name);
    } catch (NameNotFoundException e) {
      throw fault(
          property,
          subject
              + ", but JNDI has nothing of that name. Define it in the server, or correct the name.",
          e);
    } catch (NamingException e) {
      throw fault(property, subject + ", but the JNDI look-up failed: " + e, e);
    }
    if (!type.isInstance(bound)) {
      String actual = bound == null ? "null" : "a " + bound.getClass().getName();
      throw fault(
          property, subject + ", which is " + actual + " and not a " + type.getName() + ".", null);
    }
    return type.cast(bound);
  }

  private boolean looksInTheServersRoot() {
    return given.text(INITIAL_CONTEXT) == null
        && !environment.containsKey(Context.INITIAL_CONTEXT_FACTORY)
        && !environment.containsKey(Context.PROVIDER_URL);
  }

  private PersistenceException fault(String property, String message, @Nullable Throwable cause) {
    Secrets secrets = given.secrets();
    return PropertyOwner.DATA_SOURCE.fault(
        property, secrets.hide(message), cause == null ? null : secrets.scrub(cause));
  }
}
