namespace LogicNlp.Logic;

/// <summary>Writes a term with as few brackets and spaces as read back correctly.</summary>
internal sealed class TermWriter<TNode>(ITermView<TNode> view, TextWriter output, WriteOptions options)
{
    private const int BytesPerPiece = 24;

    private readonly Stack<Piece> _pending = new();
    private int _capacityPaid;
    private long _written;
    private int _last = ' ';
    private string? _prefixOperator;

    private enum Role
    {
        Argument,
        Operand,
        LaterArguments,
        ListTail,
        Text,
        Infix,
    }

    private string Comma => options.Spaced ? ", " : ",";

    public void Write(TNode term)
    {
        Later(term, options.Priority, options.Priority < Operators.ArgumentPriority ? Role.Operand : Role.Argument);
        while (_pending.TryPop(out var piece))
        {
            if (_written > options.MaxLength)
            {
                output.Write("...");
                return;
            }
            Write(piece);
            if (_pending.Capacity > _capacityPaid)
            {
                _capacityPaid = _pending.Capacity;
                options.Allowance?.Spend((long)_capacityPaid * BytesPerPiece);
            }
        }
        Emit(options.FullStop ? "." : "");
        if (options.NewLine || options.FullStop)
            output.Write(options.NewLine ? '\n' : ' ');
    }

    private void Write(Piece piece)
    {
        switch (piece.Role)
        {
            case Role.Text:
                Emit(piece.Text!);
                break;
            case Role.Infix:
                WriteInfix(piece.Text!);
                break;
            case Role.ListTail:
                WriteTail(piece.Node!);
                break;
            case Role.LaterArguments:
                WriteArgument(piece.Node!, piece.Number);
                break;
            default:
                WriteTerm(piece.Node!, piece.Number, isOperand: piece.Role == Role.Operand);
                break;
        }
    }

    private void WriteTerm(TNode term, int limit, bool isOperand)
    {
        var (portrayed, isDone) = view.Portray(term);
        Emit(portrayed);
        if (isDone)
            return;
        switch (view.Leaf(term))
        {
            case null:
                WriteCompound(term, limit);
                break;
            case Atom atom when isOperand && NeedsBrackets(atom.Name):
                Emit("(");
                Emit(Name(atom.Name));
                Emit(")");
                break;
            case var leaf:
                Emit(Spell(leaf));
                break;
        }
    }

    /// <summary>The reader takes <c>mode</c> for an operator at the start of a directive.</summary>
    private bool NeedsBrackets(string operand) =>
        options.Operators.IsOperator(operand) || (operand == "mode" && _prefixOperator == ":-" && _pending.Count > 0);

    private string Spell(Term leaf) => leaf switch
    {
        Atom atom => Name(atom.Name),
        Variable variable => variable.Name ?? "_",
        IntegerTerm { Value: var value } when value.GetBitLength() / 64 > options.MaxLength =>
            $"<an integer of {value.GetBitLength()} bits>",
        IntegerTerm integer => Excerpt(Numerals.Write(integer.Value, 10, options.Allowance?.Fork())),
        ObjectTerm value => $"<{value.Value.GetType().Name}>",
        RationalTerm(var above, var below) when (above.GetBitLength() + below.GetBitLength()) / 64 > options.MaxLength => "<a fraction>",
        RationalTerm(var above, var below) => Excerpt(Spelling.Fraction(above, below, options.Allowance?.Fork())),
        FloatTerm number => Spelling.Float(number.Value),
        _ => options.Quoted ? Spelling.Quote(Quotable(((StringTerm)leaf).Value), '"') : Excerpt(((StringTerm)leaf).Value),
    };

    private string Name(string name) => options.Quoted ? Spelling.QuotedAtom(Quotable(name), options.IsStrict) : Excerpt(name);

    private string Excerpt(string text) => text.Length > options.MaxLength ? CodePoints.Excerpt(text, options.MaxLength) : text;

    private string Quotable(string text)
    {
        const int longestFree = 1 << 12;
        text = Excerpt(text);
        if (text.Length > longestFree)
            options.Allowance?.Fork().Spend(2 * sizeof(char) * Spelling.LongestQuoted(text));
        return text;
    }

    private void WriteCompound(TNode term, int limit)
    {
        switch (view.Functor(term))
        {
            case (var name, 0):
                Emit(Name(name));
                Emit("()");
                break;
            case (".", 2) when !options.DotLists:
                WriteItem("[", term);
                break;
            case ("$VAR", 1) when options.NumberVariables && VariableName(view.Argument(term, 0)) is { } name:
                Emit(name);
                break;
            case ("{}", 1) when !options.PlainBraces:
                Emit("{");
                Later("}");
                Later(view.Argument(term, 0), Operators.MaxPriority, Role.Argument);
                break;
            case var _ when OperatorOf(term) is { } definition && !WouldReadAsNumber(term):
                WriteOperation(term, definition, limit);
                break;
            case ("-", 1) when options.IsStrict && !options.IgnoreOperators:
                WriteNegated(term, limit);
                break;
            case var (name, _):
                Emit(Name(name));
                Emit("(");
                Later(")");
                WriteArgument(term, 0);
                break;
        }
    }

    /// <summary>A minus sign as an operator, before an operand in brackets.</summary>
    private void WriteNegated(TNode term, int limit)
    {
        var needsBrackets = OperatorOf(term)?.Priority > limit;
        Emit(needsBrackets ? "(- (" : "- (");
        Later(needsBrackets ? "))" : ")");
        Later(view.Argument(term, 0), Operators.MaxPriority, Role.Argument);
    }

    private string? VariableName(TNode term) => view.Leaf(term) switch
    {
        IntegerTerm { Value: { Sign: >= 0 } number } when number <= long.MaxValue => Spelling.VariableName((long)number),
        Atom(var name) when options.NamedVariables && Spelling.IsVariableName(name) => name,
        _ => null,
    };

    private Operator? OperatorOf(TNode term) => options.IgnoreOperators ? null : view.Functor(term) switch
    {
        (var name, 1) => options.Operators.Find(name, Fixity.Prefix) ?? options.Operators.Find(name, Fixity.Postfix),
        (not "." and var name, 2) => options.Operators.Find(name, Fixity.Infix),
        _ => null,
    };

    /// <summary>ISO reads a minus sign before a number as part of it, even across a space, so -(1) keeps its brackets.</summary>
    private bool WouldReadAsNumber(TNode term)
    {
        if (view.Functor(term) is not ("-", 1))
            return false;
        var first = view.Argument(term, 0);
        while (OperatorOf(first) is { Fixity: not Fixity.Prefix })
            first = view.Argument(first, 0);
        return view.Leaf(first) switch
        {
            IntegerTerm integer => integer.Value.Sign >= 0,
            RationalTerm fraction => fraction.Numerator.Sign > 0,
            FloatTerm number => double.IsPositive(number.Value) || double.IsNaN(number.Value),
            _ => false,
        };
    }

    private void WriteOperation(TNode term, Operator definition, int limit)
    {
        if (definition.Priority > limit)
        {
            Emit("(");
            Later(")");
        }
        var name = Name(definition.Name);
        if (definition.Fixity != Fixity.Postfix)
            Later(view.Argument(term, definition.Fixity == Fixity.Infix ? 1 : 0), definition.RightPriority, Role.Operand);
        if (definition.Fixity == Fixity.Prefix)
        {
            Emit(name);
            _prefixOperator = definition.Name;
            return;
        }
        if (definition.Name is "," or "|")
            Later(definition.Name == "," ? Comma : "|");
        else
            _pending.Push(new Piece(definition.Fixity == Fixity.Infix ? Role.Infix : Role.Text, default, 0, name));

        // A left operand that ends in a y of this priority would take the operator into itself.
        var left = view.Argument(term, 0);
        var wouldCapture = OperatorOf(left) is { Fixity: not Fixity.Postfix } inner && inner.RightPriority >= definition.Priority;
        Later(left, wouldCapture ? definition.Priority - 1 : definition.LeftPriority, Role.Operand);
    }

    private void WriteInfix(string name)
    {
        var isNeck = options.SpacedNecks && name is ":-" or "-->" or "->" or ";";
        var isWord = options.IsStrict && name is [var first, ..] && Characters.StartsName(first);
        Emit(isNeck || isWord || (name != "" && WouldJoin(CodePoints.At(name, 0))) ? $" {name} " : name);
    }

    private void WriteArgument(TNode term, int index)
    {
        if (index > 0)
            Emit(Comma);
        if (index + 1 < view.Functor(term).Arity)
            Later(term, index + 1, Role.LaterArguments);
        Later(view.Argument(term, index), Operators.ArgumentPriority, Role.Argument);
    }

    private void WriteItem(string before, TNode cell)
    {
        Emit(before);
        Later(view.Argument(cell, 1), 0, Role.ListTail);
        Later(view.Argument(cell, 0), Operators.ArgumentPriority, Role.Argument);
    }

    private void WriteTail(TNode tail)
    {
        if (view.Functor(tail) is (".", 2))
        {
            WriteItem(Comma, tail);
            return;
        }
        Later("]");
        if (Atoms.Nil.Equals(view.Leaf(tail)))
            return;
        Emit("|");
        Later(tail, Operators.ArgumentPriority, Role.Argument);
    }

    private void Emit(string text)
    {
        if (text.Length == 0)
            return;
        if (WouldJoin(CodePoints.At(text, 0)))
            output.Write(' ');
        output.Write(text);
        _written += text.Length;
        _last = CodePoints.At(text, text.Length > 1 && char.IsLowSurrogate(text[^1]) ? text.Length - 2 : text.Length - 1);
        _prefixOperator = null;
    }

    /// <summary>Whether the next token would read differently without a space before it.</summary>
    private bool WouldJoin(int next) =>
        (Characters.IsAlphanumeric(_last) && Characters.IsAlphanumeric(next))
        || (Characters.IsSymbol(_last) && Characters.IsSymbol(next))
        || (next == '\'' && (_last == '\'' || Characters.IsDigit(_last)))
        || (_prefixOperator is not null && next == '(');

    private void Later(string text) => _pending.Push(new Piece(Role.Text, default, 0, text));

    private void Later(TNode term, int number, Role role) => _pending.Push(new Piece(role, term, number, null));

    /// <summary>The number is the highest priority that a term may have, or the index of the next argument.</summary>
    private readonly record struct Piece(Role Role, TNode? Node, int Number, string? Text);
}
