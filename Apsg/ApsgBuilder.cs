namespace LogicNlp.Apsg;

/// <summary>A segment type on the left of a rule. A string converts to one without a test.</summary>
/// <param name="Type">The type; <c>#</c> is the blank, and one character is that character.</param>
/// <param name="Test">Is given the rule's records so far, with this one last.</param>
public sealed record Pattern(string Type, Func<IReadOnlyList<ApsgRecord>, bool>? Test = null)
{
    /// <summary>The type without a test.</summary>
    public static implicit operator Pattern(string type) => new(type);
}

/// <summary>A segment type on the right of a rule. A string converts to one without an action.</summary>
/// <param name="Type">The type.</param>
/// <param name="Action">Is given the new record and the rule's constituents, and gives the record as it is to be.</param>
public sealed record Product(string Type, Func<ApsgRecord, IReadOnlyList<ApsgRecord>, ApsgRecord>? Action = null)
{
    /// <summary>The type without an action.</summary>
    public static implicit operator Product(string type) => new(type);

    /// <summary>In an encoding rule, text that is made of the record being encoded.</summary>
    public static Product Text(Func<ApsgRecord, string> text) =>
        new(Constituent.Output, (made, parts) => made.With("STR", new StringTerm(text(parts[0]))));
}

/// <summary>
/// Collects a PLNLP program written in C#. Messages count its records and rules from 1, in the order in which they were added.
/// </summary>
public sealed class ApsgBuilder
{
    private readonly ProgramSyntax _program = new(new SourceText("", nameof(ApsgBuilder)));
    private int _count;

    /// <summary>Declares a named record, which is also the lexicon's entry for that word.</summary>
    public void Record(string name, Func<ApsgRecord, ApsgRecord>? attributes = null) =>
        _program.Records.Add(Right(new Product(name, attributes is null ? null : (record, _) => attributes(record)), ++_count));

    /// <summary>Adds a decoding rule. The new record starts as a copy of the first constituent of its own type, if there is one.</summary>
    /// <exception cref="ArgumentException">There is no constituent.</exception>
    public void Decode(IReadOnlyList<Pattern> constituents, Product result) =>
        _program.Decoding.Add(
            Rule(
                constituents.Count > 0 ? constituents : throw new ArgumentException("A rule needs a constituent.", nameof(constituents)),
                [result]));

    /// <summary>Adds an encoding rule.</summary>
    public void Encode(Pattern record, params IReadOnlyList<Product> parts) => _program.Encoding.Add(Rule([record], parts));

    /// <summary>Makes a grammar of all that has been added.</summary>
    /// <exception cref="SourceException">There is no rule, or a record is declared twice.</exception>
    public ApsgGrammar Build(GrammarOptions? options = null) => new(new CompiledProgram(_program, options ?? new()));

    private static Constituent Left(Pattern pattern, int number) =>
        new(
            pattern.Type.ToUpperInvariant(),
            pattern.Test is { } test ? [new Native(frame => Values.Truth(test(frame.Parts)))] : [],
            number);

    private static Constituent Right(Product product, int number) =>
        new(
            product.Type.ToUpperInvariant(),
            product.Action is { } action ? [new Native(frame => Become(frame.Self, action(frame.Self.Copy(), frame.Parts)))] : [],
            number);

    private static Term? Become(ApsgRecord record, ApsgRecord result)
    {
        foreach (var slot in record.Filled.Where(slot => slot > Names.Lw && !(record.IsNamed && slot == Names.Name)))
            record.Set(slot, null);
        record.Take(result);
        return null;
    }

    private RuleSyntax Rule(IEnumerable<Pattern> left, IEnumerable<Product> right)
    {
        var number = ++_count;
        return new RuleSyntax(
            $"{number}",
            [.. left.Select(each => Left(each, number))],
            [.. right.Select(each => Right(each, number))],
            number);
    }
}
