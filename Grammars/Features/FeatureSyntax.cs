namespace LogicNlp.Grammars;

// Feature structures and rules, as they were written or as parsing left them. Shared parts make them graphs, even cyclic ones.

internal abstract class FeatureValue
{
    /// <summary>Whether it may be reached by more than one path.</summary>
    public bool IsShared { get; set; }

    public virtual IEnumerable<FeatureValue> Parts => [];

    /// <summary>Whether it takes more than unification to find what it comes to.</summary>
    public bool IsComputed =>
        this is FeatureFormula or FeatureSequence { Kind: FeatureSequence.Set or FeatureSequence.Concatenation or FeatureSequence.Union };

    /// <summary>Itself and all that it contains.</summary>
    public HashSet<FeatureValue> Closure()
    {
        HashSet<FeatureValue> seen = [this];
        var pending = new Stack<FeatureValue>(seen);
        while (pending.TryPop(out var value))
        {
            foreach (var part in value.Parts.Where(seen.Add))
                pending.Push(part);
        }
        return seen;
    }
}

/// <summary>A name, a number, or one of the three special constants.</summary>
internal sealed class FeatureConstant(Term term) : FeatureValue
{
    public static readonly FeatureConstant True = new(SpecialAtoms.Mark + "True");
    public static readonly FeatureConstant False = new(SpecialAtoms.Mark + "False");
    public static readonly FeatureConstant None = new(SpecialAtoms.Mark + "None");

    public Term Term { get; } = term;

    /// <summary>The constant's cell, or <see cref="Cell.None"/> for a number too large for one.</summary>
    public Cell Cell => field == default ? field = StoredTerm.Immediate(Term) : field;

    public bool IsString => Term is Atom { Name: not [SpecialAtoms.Mark, ..] };

    public string Text => Term is Atom atom ? SpecialAtoms.NameOf(atom) : Term.ToString();

    /// <summary>As a Prolog program would have it.</summary>
    public Term Plain => IsString || Term is not Atom ? Term : Text.ToLowerInvariant();
}

internal sealed class FeatureVariable(string name) : FeatureValue
{
    public string Name { get; } = name;
}

/// <summary>A feature's name. Each is made once for a grammar, and numbered.</summary>
internal sealed record FeatureName(string Text, int Number)
{
    /// <summary>The name before the bracket of a structure.</summary>
    public static readonly FeatureName Type = new("*type*", 0);

    /// <summary>What follows a slash. Unlike other features, it is false where it is not mentioned.</summary>
    public static readonly FeatureName Slash = new("*slash*", 1);

    /// <summary>A variable that tells whether two structures are one, and not just alike.</summary>
    public static readonly FeatureName Identity = new("<identity>", 2);

    public static Dictionary<string, FeatureName> NewTable() =>
        new()
        {
            [Type.Text] = Type,
            [Slash.Text] = Slash,
            [Identity.Text] = Identity,
        };
}

internal sealed record Feature(FeatureName Name, FeatureValue Value);

internal sealed class FeatureList(Feature[] features) : FeatureValue
{
    public static readonly FeatureList Empty = new([]);

    public Feature[] Features { get; set; } = features;

    public override IEnumerable<FeatureValue> Parts => Features.Select(feature => feature.Value);

    public FeatureValue? this[string name] => Array.Find(Features, feature => feature.Name.Text == name)?.Value;

    /// <summary>The features besides the type and the slash, in the order in which they are shown.</summary>
    public IEnumerable<Feature> Named =>
        Features
            .Where(feature => feature.Name.Number > FeatureName.Slash.Number)
            .OrderBy(feature => feature.Name.Text, StringComparer.Ordinal);
}

/// <summary>Values in a row. The kind is also the functor that holds their list on the heap.</summary>
internal sealed class FeatureSequence(string kind) : FeatureValue
{
    public const string List = "$list", Tuple = "$tuple", Set = "$set", Concatenation = "$concatenation", Union = "$union";

    /// <summary>A compound term from another formalism. The first item is its name.</summary>
    public const string Compound = "$compound";

    public string Kind { get; set; } = kind;

    public FeatureValue[] Items { get; set; } = [];

    public override IEnumerable<FeatureValue> Parts => Items;
}

/// <summary>A formula. Its names <c>?x</c> and <c>@x</c> are variables of the rule.</summary>
internal sealed class FeatureFormula(Formula formula, FeatureVariable[] holes) : FeatureValue
{
    public Formula Formula { get; } = formula;

    public FeatureVariable[] Holes { get; } = holes;

    public override IEnumerable<FeatureValue> Parts => Holes;
}

/// <summary>A category, or a word if it has no features, not even an empty list of them.</summary>
internal sealed record RuleSymbol(string Name, FeatureList? Features)
{
    public bool IsWord => Features is null;

    /// <summary>The category as a structure with its name for a type.</summary>
    public FeatureList Whole =>
        Name == "" ? Features! : new([new Feature(FeatureName.Type, new FeatureConstant(Name)), .. Features!.Features]);
}

/// <summary>A rule, and the index in the text at which it starts.</summary>
internal record Production(RuleSymbol Mother, RuleSymbol[] Daughters, int Position, double Probability = 1);
