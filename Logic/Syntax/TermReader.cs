namespace LogicNlp.Logic;

/// <summary>A named variable of a term that was read: where it first stands, and whether that is its only use.</summary>
internal sealed class VariableUse(Variable variable, int position)
{
    public Variable Variable { get; } = variable;

    public int Position { get; } = position;

    public bool IsSingleton { get; set; } = true;

    /// <summary>The list of <c>Name = Variable</c>.</summary>
    public static Term Bindings(IEnumerable<VariableUse> uses) =>
        Term.List(uses.Select(use => Atoms.Equal[use.Variable.Name!, use.Variable]));
}

/// <summary>A term, the index at which it starts, and its named variables from left to right.</summary>
internal sealed record ReadTerm(Term Term, int Start, IReadOnlyList<VariableUse> Variables)
{
    /// <inheritdoc cref="Lexer.BrokenQuote"/>
    public int? BrokenQuote { get; init; }
}

/// <summary>Reads clauses one at a time. After a syntax error it stands at the start of the next clause.</summary>
internal sealed partial class TermReader(CharSource source, IReadOnlyList<Term>? holes = null)
{
    // Its share of the term, of the parser's stacks, and of the cells that the term becomes.
    private const int BytesPerToken = 120;

    private readonly Lexer _lexer = new(source);
    private OrderedDictionary<string, VariableUse>? _variables;
    private Token _token;
    private int _previousEnd;

    /// <summary>If it is set, this is told where each part and comment stands.</summary>
    public Positions? Positions { get => _lexer.Positions; init => _lexer.Positions = value; }

    private SyntaxRules Rules { get => _lexer.Rules; set => _lexer.Rules = value; }

    /// <summary>Reads a text that holds exactly one term, with or without a full stop.</summary>
    public static ReadTerm ReadWhole(SourceText text, SyntaxRules rules) =>
        ReadWhole(new CharSource(new StringReader(text.Text), text.Name), rules, text.Holes);

    /// <inheritdoc cref="ReadWhole(SourceText, SyntaxRules)"/>
    public static ReadTerm ReadWhole(CharSource input, SyntaxRules rules, IReadOnlyList<Term>? holes = null, Positions? positions = null)
    {
        var reader = new TermReader(input, holes) { Rules = rules, Positions = positions };
        reader.Advance();
        var read = reader.ReadFromToken();
        if (reader._token.Kind == TokenKind.FullStop)
            reader.Advance();
        return reader._token.Kind == TokenKind.EndOfText ? read : throw reader.Unexpected("an operator or the end of the text");
    }

    /// <summary>Reads up to and including the next full stop, and no further. Gives null at the end of the text.</summary>
    public ReadTerm? Read(SyntaxRules rules, Allowance? allowance = null)
    {
        Rules = rules;
        _lexer.BrokenQuote = null;
        source.Forget();
        (source.Conversions, source.Allowance) = (rules.Conversions, allowance);
        try
        {
            Advance();
            if (_token.Kind == TokenKind.EndOfText)
                return null;
            var read = ReadFromToken();
            return _token.Kind == TokenKind.FullStop ? read : throw Unexpected("an operator or a full stop");
        }
        catch (SourceException) when (_lexer.BrokenQuote is { } start)
        {
            var error = _lexer.MissingQuote(start);
            _token = default;
            SkipClause();
            throw error;
        }
        catch (SourceException)
        {
            SkipClause();
            throw;
        }
        finally
        {
            (source.Conversions, source.Allowance) = (null, null);
        }
    }

    private ReadTerm ReadFromToken()
    {
        _variables = null;
        var start = _token.Start;
        var term = Parse();
        return new ReadTerm(term, start, _variables?.Values ?? (IReadOnlyList<VariableUse>)[]) { BrokenQuote = _lexer.BrokenQuote };
    }

    private void SkipClause()
    {
        while (_token.Kind is not (TokenKind.FullStop or TokenKind.EndOfText))
        {
            try
            {
                Advance();
            }
            catch (SourceException)
            {
                // One message for a clause is enough; the rest would follow from the first.
                source.Allowance?.Budget.Check();
            }
        }
    }

    private void Advance()
    {
        _previousEnd = _token.End;

        // Should the lexer throw, the old token must not pass for the end of the clause.
        _token = default;
        source.Allowance?.Spend(BytesPerToken);
        _token = _lexer.Next();
        if (holes is not null && _token.Kind != TokenKind.Variable && Holes.AreIn(_token.Text))
            throw new SourceException(source.At(_token.Start, "expected no hole inside quotes: a hole is a whole term, and needs none"));
    }

    private Term NamedVariable(Token token)
    {
        if (holes is not null && Holes.Find(holes, token.Text) is { } value)
            return value;
        if (token.Text == "_")
            return new Variable();
        _variables ??= [];
        if (_variables.TryGetValue(token.Text, out var use))
            use.IsSingleton = false;
        else
            _variables[token.Text] = use = new VariableUse(new Variable(token.Text), token.Start);
        source.Allowance?.Spend(use.IsSingleton ? 2 * BytesPerToken : 0);
        return use.Variable;
    }

    private SourceException Unexpected(string expected)
    {
        var index = _token.Kind == TokenKind.EndOfText ? Math.Min(_previousEnd, _token.Start) : _token.Start;
        var isDict = _token.Start == _previousEnd && (_token.Is('{') || _token is { Kind: TokenKind.Name, Text: "." });
        var note = isDict ? "; LogicNlp has no dicts" : "";
        return new(source.At(index, $"expected {expected}, found {_token.Describe()}{note}"));
    }
}
