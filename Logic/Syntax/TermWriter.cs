using System.Globalization;

namespace LogicNlp.Logic;

/// <summary>Writes terms with as few brackets and spaces as read back correctly.</summary>
internal sealed class TermWriter
{
    private readonly Stack<Piece> _pending = new();
    private readonly TextWriter _output;
    private readonly WriteOptions _options;
    private long _written;
    private int _last = ' ';
    private bool _afterPrefixOperator;

    private TermWriter(TextWriter output, WriteOptions options)
    {
        _output = output;
        _options = options;
    }

    private enum Role
    {
        Argument,
        Operand,
        ListTail,
        Text,
        Infix,
    }

    private string Comma => _options.Spaced ? ", " : ",";

    /// <summary>The term as people should see it: quoted, and with readable variables.</summary>
    public static string Show(Term term, Operators operators, int maxLength = int.MaxValue) =>
        ToText(term, new WriteOptions(operators) { Quoted = true, Names = new VariableNames(term), MaxLength = maxLength });

    /// <summary>A small term with shared parts can be vast as text, so that is refused before any of it is made.</summary>
    public static void RequireWritable(Term term, int mostCells = 1 << 25)
    {
        if (term is Compound compound && compound.Size > mostCells)
            throw new LimitException(LimitKind.Size, "the term is too large to write out");
    }

    public static string ToText(Term term, WriteOptions options)
    {
        if (options.MaxLength == int.MaxValue)
            RequireWritable(term);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(text, term, options);
        return text.ToString();
    }

    public static void Write(TextWriter output, Term term, WriteOptions options)
    {
        var writer = new TermWriter(output, options);
        writer.Later(term, options.Priority, options.Priority < Operators.ArgumentPriority ? Role.Operand : Role.Argument);
        while (writer._pending.TryPop(out var piece))
        {
            options.Budget?.Check();
            if (writer._written > options.MaxLength)
            {
                output.Write("...");
                return;
            }
            writer.Write(piece);
        }
        writer.Emit(options.FullStop ? "." : "");
        output.Write(options.NewLine ? "\n" : options.FullStop ? " " : "");
    }

    private void Write(Piece piece)
    {
        if (piece.Role == Role.Text)
            Emit(piece.Text!);
        else if (piece.Role == Role.Infix)
            Emit(
                (_options.SpacedNecks && piece.Text is ":-" or "-->" or "->" or ";")
                || (piece.Text != "" && WouldJoin(CodePoints.At(piece.Text, 0)))
                    ? $" {piece.Text} "
                    : piece.Text!);
        else if (piece.Role == Role.ListTail)
            WriteTail(piece.Term!);
        else if (piece.Term is Compound compound)
            WriteCompound(compound, piece.Priority);
        else if (piece is { Term: Atom atom, Role: Role.Operand } && _options.Operators.IsOperator(atom.Name))
            Emit($"({Name(atom)})");
        else
            Emit(Leaf(piece.Term!));
    }

    private string Leaf(Term term) => term switch
    {
        Atom atom => Name(atom),
        Variable variable => _options.Names?.Of(variable) ?? variable.Name ?? "_",
        IntegerTerm integer => integer.Value.ToString(CultureInfo.InvariantCulture),
        ObjectTerm value => $"<{value.Value.GetType().Name}>",
        FloatTerm number => Spelling.Float(number.Value),
        _ => _options.Quoted ? Spelling.Quote(((StringTerm)term).Value, '"') : ((StringTerm)term).Value,
    };

    private string Name(Atom atom) => _options.Quoted ? Spelling.QuotedAtom(atom.Name) : atom.Name;

    private void WriteCompound(Compound term, int limit)
    {
        switch (term)
        {
            case { Name: ".", Arity: 2 }:
                WriteItem("[", term);
                break;
            case { Name: "$VAR", Items: [IntegerTerm { Value.Sign: >= 0 } number] }
                when _options.NumberVariables && number.Value <= long.MaxValue:
                Emit(Spelling.VariableName((long)number.Value));
                break;
            case { Name: "{}", Items: [var inner] }:
                Emit("{");
                Later("}");
                Later(inner, Operators.MaxPriority, Role.Argument);
                break;
            default:
                if (OperatorOf(term) is { } found && !WouldReadAsNumber(term))
                    WriteOperation(term, found, limit);
                else
                    WriteCanonical(term);
                break;
        }
    }

    private Operator? OperatorOf(Compound term) => _options.IgnoreOperators ? null : term.Arity switch
    {
        1 => _options.Operators.Find(term.Name, Fixity.Prefix) ?? _options.Operators.Find(term.Name, Fixity.Postfix),
        2 => _options.Operators.Find(term.Name, Fixity.Infix),
        _ => null,
    };

    /// <summary>ISO reads a minus sign before a number as part of it, even across a space, so -(1) keeps its brackets.</summary>
    private bool WouldReadAsNumber(Compound term)
    {
        if (term is not { Name: "-", Items: [var first] })
            return false;
        while (first is Compound inner && OperatorOf(inner) is { Fixity: not Fixity.Prefix })
            first = inner[0];
        return first is IntegerTerm { Value.Sign: >= 0 }
            || (first is FloatTerm number && (double.IsPositive(number.Value) || double.IsNaN(number.Value)));
    }

    private void WriteOperation(Compound term, Operator definition, int limit)
    {
        if (definition.Priority > limit)
        {
            Emit("(");
            Later(")");
        }
        var name = Name(term.Functor);
        if (definition.Fixity != Fixity.Postfix)
            Later(term.Items[^1], definition.RightPriority, Role.Operand);
        if (definition.Fixity == Fixity.Prefix)
        {
            Emit(name);
            _afterPrefixOperator = true;
            return;
        }
        if (term.Name is "," or "|")
            Later(term.Name == "," ? Comma : "|");
        else
            _pending.Push(new Piece(definition.Fixity == Fixity.Infix ? Role.Infix : Role.Text, null, 0, name));
        Later(term[0], definition.LeftPriority, Role.Operand);
    }

    private void WriteCanonical(Compound term)
    {
        Emit(Name(term.Functor) + "(");
        Later(")");
        for (var i = term.Arity - 1; i >= 0; i--)
        {
            Later(term[i], Operators.ArgumentPriority, Role.Argument);
            if (i > 0)
                Later(Comma);
        }
    }

    private void WriteItem(string before, Compound cell)
    {
        Emit(before);
        Later(cell[1], 0, Role.ListTail);
        Later(cell[0], Operators.ArgumentPriority, Role.Argument);
    }

    private void WriteTail(Term tail)
    {
        if (tail.Is(Atoms.Dot, 2))
        {
            WriteItem(Comma, (Compound)tail);
            return;
        }
        Later("]");
        if (Atoms.Nil.Equals(tail))
            return;
        Emit("|");
        Later(tail, Operators.ArgumentPriority, Role.Argument);
    }

    private void Emit(string text)
    {
        if (text.Length == 0)
            return;
        if (WouldJoin(CodePoints.At(text, 0)))
            _output.Write(' ');
        _output.Write(text);
        _written += text.Length;
        _last = CodePoints.At(text, text.Length > 1 && char.IsLowSurrogate(text[^1]) ? text.Length - 2 : text.Length - 1);
        _afterPrefixOperator = false;
    }

    /// <summary>Whether the next token would read differently without a space before it.</summary>
    private bool WouldJoin(int next) =>
        (Characters.IsAlphanumeric(_last) && Characters.IsAlphanumeric(next))
        || (Characters.IsSymbol(_last) && Characters.IsSymbol(next))
        || (next == '\'' && (_last == '\'' || Characters.IsDigit(_last)))
        || (_afterPrefixOperator && next == '(');

    private void Later(string text) => _pending.Push(new Piece(Role.Text, null, 0, text));

    private void Later(Term term, int priority, Role role) => _pending.Push(new Piece(role, term, priority, null));

    private readonly record struct Piece(Role Role, Term? Term, int Priority, string? Text);
}
