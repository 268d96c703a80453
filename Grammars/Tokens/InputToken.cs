namespace LogicNlp.Grammars;

/// <summary>A piece of a text, as a <see cref="Tokeniser"/> found it.</summary>
/// <param name="Text">As it was typed.</param>
/// <param name="Value">
/// What a DCG or a network reads: an atom in the grammar's own spelling, a number, a string, or <c>date(Year, Month, Day)</c>.
/// </param>
/// <param name="Span">Where it stands.</param>
public sealed record InputToken(string Text, Term Value, InputSpan Span);
