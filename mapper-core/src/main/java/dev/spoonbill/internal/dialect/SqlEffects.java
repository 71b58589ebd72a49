package dev.spoonbill.internal.dialect;

/** The effects of one text. */
public final class SqlEffects {
  public static final SqlEffects NONE = new SqlEffects(0);

  private final int bits;

  private SqlEffects(int bits) {
    this.bits = bits;
  }

  public SqlEffects with(SqlEffect effect) {
    return has(effect) ? this : new SqlEffects(bits | bit(effect));
  }

  public SqlEffects with(SqlEffects others) {
    return (bits | others.bits) == bits ? this : new SqlEffects(bits | others.bits);
  }

  public boolean has(SqlEffect effect) {
    return (bits & bit(effect)) != 0;
  }

  /**
   * Whether the result may come from a cache. For a procedure, that is left to the statement's
   * options.
   */
  public boolean allowCaching() {
    return (bits & ~bit(SqlEffect.PROCEDURE)) == 0;
  }

  private static int bit(SqlEffect effect) {
    return 1 << effect.ordinal();
  }
}
