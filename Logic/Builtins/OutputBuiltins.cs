namespace LogicNlp.Logic;

/// <summary>Writing terms.</summary>
internal static class OutputBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Do("nl", m => m.Engine.Options.Output.Write('\n'));
        table.Do("put_char", (m, character) => m.Engine.Options.Output.Write(CodePoints.ToText(m.RequireCharacter(character))));
        table.Do("write", (m, term) => Write(m, term, quoted: false));
        table.Do("writeq", (m, term) => Write(m, term, quoted: true));
    }

    private static void Write(Machine m, Cell term, bool quoted) => TermWriter.Write(
        m.Engine.Options.Output,
        m.ToTerm(term),
        new WriteOptions(m.Engine.Syntax.Operators) { Quoted = quoted, NumberVariables = true, Cancellation = m.Cancellation });
}
