using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

// Operator-precedence parsing on explicit stacks: a frame is a construct that waits for its next subterm.
internal sealed partial class TermReader
{
    private readonly Stack<Frame> _frames = new();
    private readonly List<Term> _operands = [];

    // The highest priority that the subterm being read may have, and what ends it.
    private int _limit;
    private Context _context;

    // Where the name or bracket that opens the next frame stands.
    private Range _name;

    /// <summary>A comma ends an argument, and a comma or a bar ends an item of a list.</summary>
    private enum Context
    {
        Term,
        Arguments,
        List,
    }

    private enum Awaiting
    {
        Operand,
        Argument,
        Item,
        Tail,
        Parenthesis,
        Brace,
    }

    private bool IsAtStartOfDirective => _operands.Count == 0 && _frames.Count == 1 && Atoms.Neck.Equals(_frames.Peek().Name);

    private Term Parse()
    {
        _frames.Clear();
        _operands.Clear();
        _limit = Operators.MaxPriority;
        _context = Context.Term;
        while (true)
        {
            var first = _token;
            var term = Primary();
            if (term is not null)
                Positions?.Leaf(first, _previousEnd);
            var priority = 0;
            while (term is not null && !OpenInfix(ref term, ref priority))
            {
                if (!_frames.TryPeek(out var frame))
                    return term;
                priority = frame.Priority;
                term = Deliver(frame, term);
            }
        }
    }

    /// <summary>Reads a term without operators; or opens a frame and gives null.</summary>
    private Term? Primary()
    {
        var token = _token;
        if (!StartsTerm(token))
            throw Unexpected("a term");
        Advance();
        _name = token.Start..token.End;
        return token.Kind switch
        {
            TokenKind.Number => token.Number,
            TokenKind.Variable => NamedVariable(token),
            TokenKind.BackQuoted => Quoted(token.Text, Rules.IsStrict ? DoubleQuotes.Atom : Rules.BackQuotes),
            TokenKind.String => Quoted(token.Text, Rules.DoubleQuotes),
            _ when token.Is('(') => Open(Awaiting.Parenthesis),
            _ when token.Is('[') => Accept(']') ? AfterName(Atoms.Nil, quoted: true) : Open(Awaiting.Item),
            _ when token.Is('{') => Accept('}') ? AfterName(Atoms.Curly, quoted: true) : Open(Awaiting.Brace),
            _ => AfterName(new Atom(token.Text), token.Kind == TokenKind.QuotedName),
        };
    }

    private Term Quoted(string text, DoubleQuotes meaning)
    {
        if (meaning == DoubleQuotes.Atom)
            return new Atom(text);
        if (meaning == DoubleQuotes.String && !Rules.IsStrict)
            return new StringTerm(text);
        source.Allowance?.Spend(2L * BytesPerToken * text.Length);
        return meaning == DoubleQuotes.Chars ? CodePoints.CharList(text) : CodePoints.CodeList(text);
    }

    private Term? AfterName(Atom name, bool quoted)
    {
        if (_token.Start == _previousEnd && Accept('('))
            return !Rules.IsStrict && Accept(')') ? Compound.WithoutArguments(name) : Open(Awaiting.Argument, name);
        if (!quoted && name.Name == "-" && _token.Number is { } number)
        {
            Advance();
            return Lexer.Negate(number);
        }

        // Old programs declare modes so. As an operator everywhere, the word would change how other programs read.
        if (name.Name == "mode" && _token.IsName && IsAtStartOfDirective && !Rules.IsStrict)
            return OpenOperand(name, _limit, _limit);
        if (Rules.Operators.Find(name.Name, Fixity.Prefix) is not { } prefix || !StartsOperand())
            return Rules.IsStrict && IsBareOperator(name) ? throw Misplaced($"brackets around the operator `{name}`") : name;
        if (Rules.IsStrict && prefix.Priority > _limit)
            throw Misplaced($"brackets around the term that `{name}` begins, since its priority is too high here");

        // As in SWI-Prolog, `X = \+ a` is accepted although the operator's priority is too high there.
        return OpenOperand(name, Math.Min(prefix.Priority, _limit), Math.Min(prefix.RightPriority, _limit));
    }

    /// <summary>In ISO an atom that is an operator may be an argument or a whole term, but no operand.</summary>
    private bool IsBareOperator(Atom name)
    {
        var isOperand = _token.IsName || (_frames.TryPeek(out var frame) && frame.Kind == Awaiting.Operand);
        return isOperand && Rules.Operators.IsOperator(name.Name);
    }

    private SourceException Misplaced(string expected) => new(source.At(_previousEnd - 1, $"expected {expected}"));

    private static bool StartsTerm(Token token) => token.Kind switch
    {
        TokenKind.FullStop or TokenKind.EndOfText => false,
        TokenKind.Punctuation => token.Text is "(" or "[" or "{",
        _ => true,
    };

    /// <summary>Whether the token after a prefix operator is its operand, rather than an infix operator as in <c>- = x</c>.</summary>
    private bool StartsOperand()
    {
        if (!_token.IsName || source.Peek() == '(' || Rules.Operators.Find(_token.Text, Fixity.Infix) is null)
            return StartsTerm(_token);
        return Rules.Operators.Find(_token.Text, Fixity.Prefix) is not null || !NextStartsTerm();
    }

    /// <summary>An operator that can only be infix starts none, so <c>mod</c> in <c>dynamic mod/2</c> is an atom.</summary>
    private bool NextStartsTerm()
    {
        var position = source.Position;
        var next = _lexer.Next();
        var isInfix = next.Kind == TokenKind.Name && source.Peek() != '(' && IsOnlyInfix(next.Text) && StartsTerm(_lexer.Next());
        source.Position = position;
        return StartsTerm(next) && !isInfix;
    }

    private bool IsOnlyInfix(string name) =>
        Rules.Operators.Find(name, Fixity.Infix) is not null && Rules.Operators.Find(name, Fixity.Prefix) is null;

    private bool IsAtOperator() =>
        _token.IsName || (_token.Is(',') && _context == Context.Term) || (_token.Is('|') && _context != Context.List);

    /// <summary>Applies any postfix operators, then opens a frame if an infix operator follows.</summary>
    private bool OpenInfix(ref Term term, ref int priority)
    {
        while (IsAtOperator())
        {
            _name = _token.Start.._token.End;
            var infix = Fitting(Fixity.Infix, priority);
            var postfix = Fitting(Fixity.Postfix, priority);
            if (infix is not null && (postfix is null || NextStartsTerm()))
            {
                Advance();
                OpenOperand(infix.Name, infix.Priority, infix.RightPriority);
                _operands.Add(term);
                return true;
            }
            if (postfix is null)
                break;
            Advance();
            term = new Atom(postfix.Name)[term];
            Positions?.Compound(1, _name, _previousEnd, startsWithPart: true);
            priority = postfix.Priority;
        }
        return false;
    }

    private Operator? Fitting(Fixity fixity, int leftPriority) =>
        Rules.Operators.Find(_token.Text, fixity) is { } found
        && found.Priority <= _limit && leftPriority <= found.LeftPriority ? found : null;

    /// <summary>Hands a subterm to its frame. Gives the finished construct, or null if it needs another subterm.</summary>
    private Term? Deliver(Frame frame, Term term)
    {
        _operands.Add(term);
        if (frame.Kind is Awaiting.Argument or Awaiting.Item && Accept(','))
            return null;
        if (frame.Kind == Awaiting.Item && Accept('|'))
        {
            _frames.Push(_frames.Pop() with { Kind = Awaiting.Tail });
            return null;
        }
        Close(frame.Kind);
        _frames.Pop();
        _limit = frame.OuterLimit;
        _context = frame.OuterContext;
        var parts = CollectionsMarshal.AsSpan(_operands)[frame.FirstOperand..].ToArray();
        _operands.RemoveRange(frame.FirstOperand, parts.Length);
        if (Positions is not null)
            NotePosition(Positions, frame, parts.Length);
        return frame.Kind switch
        {
            Awaiting.Item => Term.List(parts),
            Awaiting.Tail => Term.List(parts[..^1], term),
            Awaiting.Parenthesis => term,
            Awaiting.Brace => Atoms.Curly[term],
            _ => new Compound(frame.Name!, parts),
        };
    }

    private void NotePosition(Positions positions, Frame frame, int parts)
    {
        var start = frame.Opening.Start.Value;
        if (frame.Kind is Awaiting.Item or Awaiting.Tail)
            positions.List(parts, start, _previousEnd, hasTail: frame.Kind == Awaiting.Tail);
        else if (frame.Kind is Awaiting.Parenthesis or Awaiting.Brace)
            positions.Enclosed(frame.Kind == Awaiting.Brace ? "brace_term_position" : "parentheses_term_position", start, _previousEnd);
        else
            positions.Compound(parts, frame.Opening, _previousEnd, startsWithPart: frame.Kind == Awaiting.Operand && parts == 2);
    }

    private void Close(Awaiting kind)
    {
        var (closer, expected) = kind switch
        {
            Awaiting.Argument => (')', "`,` or `)`"),
            Awaiting.Item => (']', "`,`, `|` or `]`"),
            Awaiting.Tail => (']', "`]`"),
            Awaiting.Parenthesis => (')', "an operator or `)`"),
            Awaiting.Brace => ('}', "an operator or `}`"),
            _ => default,
        };
        if (expected is not null && !Accept(closer))
            throw Unexpected(expected);
    }

    private Term? Open(Awaiting kind, Atom? name = null)
    {
        _frames.Push(new Frame(kind, name, 0, _operands.Count, _limit, _context, _name));
        _context = kind switch
        {
            Awaiting.Argument => Context.Arguments,
            Awaiting.Item => Context.List,
            _ => Context.Term,
        };
        _limit = Rules.IsStrict && _context != Context.Term ? Operators.ArgumentPriority : Operators.MaxPriority;
        return null;
    }

    private Term? OpenOperand(Atom name, int priority, int limit)
    {
        _frames.Push(new Frame(Awaiting.Operand, name, priority, _operands.Count, _limit, _context, _name));
        _limit = limit;
        return null;
    }

    private bool Accept(char punctuation)
    {
        if (!_token.Is(punctuation))
            return false;
        Advance();
        return true;
    }

    private readonly record struct Frame(
        Awaiting Kind, Atom? Name, int Priority, int FirstOperand, int OuterLimit, Context OuterContext, Range Opening);
}
