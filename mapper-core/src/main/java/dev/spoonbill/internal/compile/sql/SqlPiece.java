package dev.spoonbill.internal.compile.sql;

/** A snippet, or the start or end of a trim. Equal lists of pieces give equal SQL. */
sealed interface SqlPiece permits Snippet, CompiledTrim, SqlPiece.EndOfTrim {
  SqlPiece END_OF_TRIM = new EndOfTrim();

  /** Closes the nearest open {@link CompiledTrim}. */
  final class EndOfTrim implements SqlPiece {}
}
