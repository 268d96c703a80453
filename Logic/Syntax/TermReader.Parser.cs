using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

// Operator-precedence parsing on explicit stacks: a frame is a construct that waits for its next subterm.
internal sealed partial class TermReader
{
    private readonly Stack<Frame> _frames = new();
    private readonly List<Term> _operands = [];

    // The highest priority that the subterm being read may have, and whether a comma or bar ends it.
    private int _limit;
    private bool _inArguments;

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
        _inArguments = false;
        while (true)
        {
            var term = Primary();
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
        var isList = token.Kind == TokenKind.BackQuoted
            || (token.Kind == TokenKind.String && _rules.DoubleQuotes is DoubleQuotes.Codes or DoubleQuotes.Chars);
        source.Allowance?.Spend(isList ? 2L * BytesPerToken * token.Text.Length : 0);
        return token.Kind switch
        {
            TokenKind.Number => token.Number,
            TokenKind.Variable => NamedVariable(token),
            TokenKind.BackQuoted => CodePoints.CodeList(token.Text),
            TokenKind.String => _rules.DoubleQuotes switch
            {
                DoubleQuotes.Codes => CodePoints.CodeList(token.Text),
                DoubleQuotes.Chars => CodePoints.CharList(token.Text),
                DoubleQuotes.Atom => new Atom(token.Text),
                _ => new StringTerm(token.Text),
            },
            _ when token.Is('(') => Open(Awaiting.Parenthesis),
            _ when token.Is('[') => Accept(']') ? AfterName(Atoms.Nil, quoted: true) : Open(Awaiting.Item),
            _ when token.Is('{') => Accept('}') ? AfterName(Atoms.Curly, quoted: true) : Open(Awaiting.Brace),
            _ => AfterName(new Atom(token.Text), token.Kind == TokenKind.QuotedName),
        };
    }

    private Term? AfterName(Atom name, bool quoted)
    {
        if (_token.Start == _previousEnd && Accept('('))
            return Open(Awaiting.Argument, name);
        if (!quoted && name.Name == "-" && _token.Number is { } number)
        {
            Advance();
            return Lexer.Negate(number);
        }

        // Old programs declare modes so. As an operator everywhere, the word would change how other programs read.
        if (name.Name == "mode" && _token.IsName && IsAtStartOfDirective)
            return OpenOperand(name, _limit, _limit);
        if (_rules.Operators.Find(name.Name, Fixity.Prefix) is not { } prefix || !StartsOperand())
            return name;

        // As in SWI-Prolog, `X = \+ a` is accepted although the operator's priority is too high there.
        return OpenOperand(name, Math.Min(prefix.Priority, _limit), Math.Min(prefix.RightPriority, _limit));
    }

    private static bool StartsTerm(Token token) => token.Kind switch
    {
        TokenKind.FullStop or TokenKind.EndOfText => false,
        TokenKind.Punctuation => token.Text is "(" or "[" or "{",
        _ => true,
    };

    /// <summary>Whether the token after a prefix operator is its operand, rather than an infix operator as in <c>- = x</c>.</summary>
    private bool StartsOperand()
    {
        if (!_token.IsName || source.Peek() == '(' || _rules.Operators.Find(_token.Text, Fixity.Infix) is null)
            return StartsTerm(_token);
        return _rules.Operators.Find(_token.Text, Fixity.Prefix) is not null || !NextStartsTerm();
    }

    private bool NextStartsTerm()
    {
        var position = source.Position;
        var next = _lexer.Next();
        source.Position = position;
        return StartsTerm(next);
    }

    /// <summary>Applies any postfix operators, then opens a frame if an infix operator follows.</summary>
    private bool OpenInfix(ref Term term, ref int priority)
    {
        while (_token.IsName || (!_inArguments && (_token.Is(',') || _token.Is('|'))))
        {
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
            priority = postfix.Priority;
        }
        return false;
    }

    private Operator? Fitting(Fixity fixity, int leftPriority) =>
        _rules.Operators.Find(_token.Text, fixity) is { } found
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
        _inArguments = frame.OuterInArguments;
        var parts = CollectionsMarshal.AsSpan(_operands)[frame.FirstOperand..].ToArray();
        _operands.RemoveRange(frame.FirstOperand, parts.Length);
        return frame.Kind switch
        {
            Awaiting.Item => Term.List(parts),
            Awaiting.Tail => Term.List(parts[..^1], term),
            Awaiting.Parenthesis => term,
            Awaiting.Brace => Atoms.Curly[term],
            _ => new Compound(frame.Name!, parts),
        };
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
        _frames.Push(new Frame(kind, name, 0, _operands.Count, _limit, _inArguments));
        _limit = Operators.MaxPriority;
        _inArguments = kind is Awaiting.Argument or Awaiting.Item;
        return null;
    }

    private Term? OpenOperand(Atom name, int priority, int limit)
    {
        _frames.Push(new Frame(Awaiting.Operand, name, priority, _operands.Count, _limit, _inArguments));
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
        Awaiting Kind, Atom? Name, int Priority, int FirstOperand, int OuterLimit, bool OuterInArguments);
}
