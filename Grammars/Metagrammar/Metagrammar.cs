using System.Text;
using LogicNlp.Grammars.Gde;

namespace LogicNlp.Grammars;

/// <summary>How a <see cref="Metagrammar"/> is expanded, and within what limits.</summary>
public sealed record ExpansionOptions : QueryOptions
{
    /// <summary>The most rules that the object grammar may have; 20,000 by default.</summary>
    public int RuleLimit { get; init; } = 20_000;
}

/// <summary>
/// A grammar in the GPSG notation of Briscoe, Grover, Boguraev and Carroll: its declarations, with their comments and in their order.
/// It is immutable. An edit gives another, whose expansion repeats only the work that the edit affects.
/// </summary>
public sealed class Metagrammar
{
    private readonly List<Declaration> _declarations;
    private readonly string _tail;
    private Expansion? _nearest;

    private Metagrammar(string name, List<Declaration> declarations, string tail, Expansion? nearest) =>
        (Name, _declarations, _tail, _nearest) = (name, declarations, tail, nearest);

    /// <summary>The declarations, in their order.</summary>
    public IReadOnlyList<Declaration> Declarations => _declarations;

    internal string Name { get; }

    internal SourceText Source => field ??= new SourceText(ToString(), Name);

    private Dictionary<Declaration, int> Positions => field ??= FindPositions();

    /// <summary>Reads the notation of .gde files. Names are looked up only on expanding, so a faulty grammar can still be edited.</summary>
    /// <exception cref="SourceException">The text is malformed.</exception>
    public static Metagrammar Load(SourceText source, QueryOptions? limits = null)
    {
        var budget = Budget.Of(limits);
        using var clock = budget.Run();
        var (declarations, tail) = DeclarationReader.ReadAll(source, budget);
        return new Metagrammar(source.Name, declarations, tail, null);
    }

    /// <summary>Reads a .gde file.</summary>
    /// <exception cref="SourceException">The file is unreadable or malformed.</exception>
    public static Metagrammar LoadFile(string path, QueryOptions? limits = null) => Load(SourceText.FromFile(path), limits);

    /// <summary>Adds declarations. Each takes the place of one with its kind and name, or else follows the last of its kind.</summary>
    /// <exception cref="SourceException">The text is malformed.</exception>
    public Metagrammar With(string declarations) => Load(new SourceText(declarations, "declaration")).Declarations
        .Aggregate(this, (grammar, added) => grammar.With(added, grammar._declarations.Find(added.HasNameOf)));

    /// <summary>Leaves a declaration out, and keeps the comments around it.</summary>
    /// <exception cref="ArgumentException">It is not one of <see cref="Declarations"/>.</exception>
    public Metagrammar Without(Declaration declaration)
    {
        var index = IndexOf(declaration) is >= 0 and var found
            ? found
            : throw new ArgumentException("It is not in this grammar.", nameof(declaration));
        var (before, after) = declaration.Layout;
        var kept = string.IsNullOrWhiteSpace(after) && (before is "" or [.., '\n']) ? before : before + after.TrimStart(' ', '\t');
        List<Declaration> rest = [.. _declarations[..index], .. _declarations[(index + 1)..]];
        if (index < rest.Count)
            rest[index] = rest[index].WithLayout(kept + rest[index].Layout.Before, rest[index].Layout.After);
        return new Metagrammar(Name, rest, index < rest.Count ? _tail : kept + _tail, _nearest);
    }

    /// <summary>Makes the object grammar.</summary>
    /// <exception cref="SourceException">A name is undeclared, declared twice or misused.</exception>
    /// <exception cref="LimitException">There would be too many rules. The message names the rule and the metarule at fault.</exception>
    public ObjectGrammar Expand(ExpansionOptions? options = null)
    {
        options ??= new ExpansionOptions();
        var budget = Budget.Of(options);
        using var clock = budget.Run();
        return new ObjectGrammar(_nearest = new Expansion(this, _nearest, options.RuleLimit, budget));
    }

    /// <summary>
    /// Writes the text in UTF-8. An existing file is first copied to one whose name ends in .bak, and then replaced in one step.
    /// </summary>
    /// <exception cref="IOException">The file could not be written. It is then as it was.</exception>
    /// <exception cref="UnauthorizedAccessException">Likewise.</exception>
    public void Save(string path) => SafeFile.Write(path, ToString());

    /// <summary>The text of the file.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        _declarations.ForEach(each => text.Append(each.Layout.Before).Append(each.Text).Append(each.Layout.After));
        return text.Append(_tail).ToString();
    }

    internal Metagrammar With(Declaration added, Declaration? replaced)
    {
        List<Declaration> all = [.. _declarations];
        var comments = string.IsNullOrWhiteSpace(added.Layout.Before) ? "" : added.Layout.Before.TrimStart();
        var remark = string.IsNullOrWhiteSpace(added.Layout.After) ? null : added.Layout.After.TrimEnd() + "\n";
        if (replaced is not null)
        {
            var index = IndexOf(replaced);
            replaced = all[index];
            all[index] = added.WithLayout(replaced.Layout.Before + comments, remark ?? replaced.Layout.After);
            return new Metagrammar(Name, all, _tail, _nearest);
        }
        var last = all.FindLastIndex(each => each.Kind == added.Kind) is >= 0 and var same ? same : all.Count - 1;
        var lineBreak = last < 0 || all[last].Layout.After is [.., '\n'] ? "" : "\n";
        var heading = all.Count == 0 && _tail != "" ? _tail.TrimEnd('\n') + "\n" : "";
        all.Insert(last + 1, added.WithLayout(heading + lineBreak + comments, remark ?? "\n"));
        return new Metagrammar(Name, all, all.Count == 1 ? "" : _tail, _nearest);
    }

    internal Metagrammar Named(string name) => new(name, _declarations, _tail, _nearest);

    internal int PositionOf(Declaration declaration) => Positions[declaration];

    /// <summary>An error at a position of the text that the declaration was read from, shown in the text as it is now.</summary>
    internal Diagnostic At(Declaration declaration, int? position, string message) =>
        Source.At(Positions[declaration] + (position - declaration.Start ?? 0), message);

    /// <summary>An edit may have given it other comments since.</summary>
    private int IndexOf(Declaration declaration) => _declarations.FindIndex(each => ReferenceEquals(each.Body, declaration.Body));

    private Dictionary<Declaration, int> FindPositions()
    {
        var (positions, at) = (new Dictionary<Declaration, int>(_declarations.Count), 0);
        foreach (var each in _declarations)
            at = (positions[each] = at + each.Layout.Before.Length) + each.Text.Length + each.Layout.After.Length;
        return positions;
    }
}
