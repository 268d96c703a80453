using Sprache;

namespace LogicNlp.Grammars;

/// <summary>A place in a text, for Sprache. Its own makes a dictionary for every character, and cannot skip a whole token.</summary>
internal sealed class Cursor(string text, int position = 0) : IInput
{
    public string Source => text;

    public int Position => position;

    public char Current => text[position];

    public bool AtEnd => position == text.Length;

    // Errors go by the position alone.
    public int Line => 0;

    public int Column => 0;

    public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

    public IInput Advance() => new Cursor(text, position + 1);

    public bool Equals(IInput? other) => other?.Position == position;

    public override bool Equals(object? obj) => Equals(obj as IInput);

    public override int GetHashCode() => position;
}
