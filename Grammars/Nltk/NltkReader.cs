using System.Globalization;

namespace LogicNlp.Grammars;

internal enum Notation
{
    Cfg,
    Pcfg,
    Fcfg,
}

/// <summary>Reads NLTK's grammar files. This part has the lines and rules. Each bad line gives one error.</summary>
internal sealed partial class NltkReader(SourceText source, Notation notation)
{
    private readonly string _text = source.Text;
    private readonly Dictionary<string, string> _names = [];
    private int _position;
    private int? _firstUnnamed;

    public List<Production> Productions { get; } = [];

    /// <summary>The category of a <c>% start</c> line, and its index in the text.</summary>
    public (RuleSymbol Category, int Position)? Start { get; private set; }

    /// <summary>Those of its <c>% unknown</c> lines.</summary>
    public List<StandIn> StandIns { get; } = [];

    private char Current => Peek(0);

    private bool AtWord => Current is '\'' or '"' && LabelAhead() is null;

    private bool AtEndOfLine => Current == '\n' || (Current == '#' && LabelAhead() is null);

    /// <exception cref="SourceException">Some lines are malformed, or there is no rule.</exception>
    public void ReadAll()
    {
        var errors = new ErrorList();
        FindLabels();
        for (var readLine = ReadLine; _position < _text.Length && !errors.IsFull; _position++)
        {
            if (!errors.Try(readLine))
                _open.Clear();
            _position = _text.IndexOf('\n', _position) is >= 0 and var end ? end : _text.Length;
        }
        if (errors.IsEmpty && Productions.Count == 0)
            errors.Add(new Diagnostic(Severity.Error, "expected at least one rule, such as S -> NP VP", source.Name));
        if (errors.IsEmpty && _firstUnnamed is { } place && !Productions.Exists(rule => rule.Mother.Name == ""))
            errors.Add(source.At(place, "expected a category's name directly before `[`, with no space"));
        if (errors.IsEmpty && notation == Notation.Pcfg)
            errors.Each(CheckProbabilities().TakeWhile(_ => !errors.IsFull), errors.Add);
        errors.Throw();
    }

    /// <summary>Reads a category that ends its line.</summary>
    public RuleSymbol ReadLoneCategory()
    {
        SkipSpace();
        var category = ReadCategory("a category");
        return AtEndOfLine ? category : throw Expected("the end of the line");
    }

    private char Peek(int ahead) => _position + ahead < _text.Length ? _text[_position + ahead] : '\n';

    private void ReadLine()
    {
        SkipSpace();
        if (AtEndOfLine)
            return;
        if (Accept('%'))
        {
            ReadDirective();
            return;
        }
        if (TryReadHeading())
            return;
        var start = _position;
        var mother = ReadCategory("a category to start the rule");
        if (!AtArrow())
            throw Expected("`->`");
        _position += 2;
        SkipSpace();
        do
        {
            var daughters = new List<RuleSymbol>();
            double? probability = null;
            while (!AtEndOfLine && Current != '|')
            {
                if (Current == '[' && notation == Notation.Pcfg)
                    probability = ReadProbability();
                else
                    daughters.Add(AtWord ? ReadWord() : ReadCategory("a category, a word in quotes or `|`"));
            }
            Productions.Add(new Production(mother, [.. daughters], start, probability ?? (notation == Notation.Pcfg ? 0 : 1)));
        }
        while (Accept('|'));
    }

    private double ReadProbability()
    {
        Accept('[');
        var start = _position;
        if (
            !double.TryParse(Take(c => char.IsAsciiDigit(c) || c is '.' or 'e' or 'E' or '-'), CultureInfo.InvariantCulture, out var value)
            || value is < 0 or > 1)
            throw new SourceException(source.At(start, "expected a probability from 0 to 1"));
        SkipSpace();
        return Accept(']') ? value : throw Expected("`]`");
    }

    // NLTK allows the same margin.
    private IEnumerable<Diagnostic> CheckProbabilities() =>
        from rules in Productions.GroupBy(production => production.Mother.Name)
        let sum = rules.Sum(rule => rule.Probability)
        where sum is <= 0.99 or >= 1.01
        select source.At(
            rules.First().Position,
            string.Create(CultureInfo.InvariantCulture, $"expected the probabilities of {rules.Key} to add up to 1, found {sum:G6}"));

    private void ReadDirective()
    {
        var start = _position;
        var keyword = Take(char.IsLetter);
        if (keyword is not ("start" or "unknown"))
        {
            _position = start;
            throw Expected("`start` or `unknown` after `%`");
        }
        SkipSpace();
        start = _position;
        if (keyword is "start")
            Start = (ReadLoneCategory(), start);
        else
            ReadStandIn();
    }

    private void ReadStandIn()
    {
        var start = _position;
        var word = AtWord ? ReadWord().Name : throw Expected("the stand-in, as a word in quotes");
        var patternStart = _position;
        var pattern = AtWord ? ReadWord().Name : null;
        if (!AtEndOfLine)
            throw Expected("a pattern in quotes, or the end of the line");
        try
        {
            StandIns.Add(new StandIn(word, pattern is null ? null : new UserPattern(pattern), start));
        }
        catch (ArgumentException error)
        {
            throw new SourceException(source.At(patternStart, error.Message));
        }
    }

    private RuleSymbol ReadWord()
    {
        var length = _text.AsSpan(_position + 1).IndexOfAny(Current, '\n');
        if (length < 0 || _text[_position + 1 + length] == '\n')
            throw Error($"expected a closing {Current} for the word that starts here");
        var word = Intern(_text.AsSpan(_position + 1, length));
        _position += length + 2;
        SkipSpace();
        return new RuleSymbol(word, null);
    }

    private RuleSymbol ReadCategory(string expected)
    {
        if (notation == Notation.Fcfg)
            return ReadFeatureCategory(expected);
        if (LabelAhead() is { } label)
        {
            _position += label.Length;
            SkipSpace();
            return new RuleSymbol(label, FeatureList.Empty);
        }
        if (Current == '[' && notation == Notation.Cfg && Peek(1) is '.' or (>= '0' and <= '9'))
            throw Error("expected no probabilities in a .cfg file; a probabilistic grammar's name ends in .pcfg");
        if (!IsWordCharacter(Current) && Current != '/')
            throw Expected(expected);
        var name = Intern(Take(IsNameCharacter));
        if (Current == '[' && !(notation == Notation.Pcfg && Peek(1) is '.' or (>= '0' and <= '9')))
            throw Error("expected no features in this kind of grammar; a feature grammar's name ends in .fcfg");
        SkipSpace();
        return new RuleSymbol(name, FeatureList.Empty);
    }

    private RuleSymbol ReadFeatureCategory(string expected)
    {
        _marked.Clear();
        var start = _position;
        var mark = Current == '(' ? ReadMark() : null;
        if (!IsWordCharacter(Current) && Current is not ('[' or '?'))
            throw Expected(expected);
        var name = Current == '?' ? ((FeatureVariable)ReadVariable()).Name : Intern(TakeTypeName());
        var features = ReadFeatures(null, mark, 0);
        _firstUnnamed ??= name == "" && features[FeatureName.Type.Text] is null ? start : null;
        if (features.IsShared)
            throw new SourceException(source.At(start, "a whole category cannot be the value of one of its own features"));
        return name == "" && features[FeatureName.Type.Text] is FeatureConstant type && type.Text.All(IsTypeCharacter)
            ? new RuleSymbol(
                type.Text,
                new FeatureList(Array.FindAll(features.Features, feature => feature.Value != type || feature.Name != FeatureName.Type)))
            : new RuleSymbol(name, features);
    }

    private static bool IsWordCharacter(char c) =>
        char.IsAsciiLetterOrDigit(c) || c == '_' || (c > 0x7F && (char.IsSurrogate(c) || Characters.IsAlphanumeric(c)));

    private bool AtArrow() => Current == '-' && Peek(1) == '>';

    private ReadOnlySpan<char> Take(Func<char, bool> belongs)
    {
        var start = _position;
        while (belongs(Current) && !AtArrow())
            _position++;
        return _text.AsSpan(start, _position - start);
    }

    private string Intern(ReadOnlySpan<char> name)
    {
        if (!_names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var known))
            _names[known = name.ToString()] = known;
        return known;
    }

    /// <summary>Takes the character, if it is next, and the space after it.</summary>
    private bool Accept(char expected)
    {
        if (Current != expected)
            return false;
        _position++;
        SkipSpace();
        return true;
    }

    /// <summary>A backslash at the end of a line joins the next one to it.</summary>
    private void SkipSpace()
    {
        while (true)
        {
            if (Current != '\n' && char.IsWhiteSpace(Current))
                _position++;
            else if (
                Current == '\\'
                && _text.IndexOf('\n', _position) is > 0 and var end
                && _text.AsSpan((_position + 1)..end).IsWhiteSpace())
                _position = end + 1;
            else
                return;
        }
    }

    private SourceException Expected(string what) =>
        Error($"expected {what}, found {(Current == '\n' ? "the end of the line" : Characters.Describe(CodePoints.At(_text, _position)))}");

    private SourceException Error(string message) => new(source.At(_position, message));
}
