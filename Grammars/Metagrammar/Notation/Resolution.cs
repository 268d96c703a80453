using Sprache;

namespace LogicNlp.Grammars.Gde;

/// <summary>All the declarations of a metagrammar with their names looked up. What an earlier version worked out is used again.</summary>
internal sealed class Resolution
{
    private readonly Metagrammar _grammar;
    private readonly ErrorList _errors = new();
    private readonly Dictionary<Body, Statement?> _byBody = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Statement, Declaration> _declarations = new(ReferenceEqualityComparer.Instance);
    private readonly List<Statement> _statements = [];
    private readonly List<Declaration> _definitions;

    /// <exception cref="SourceException">A name is undeclared, declared twice or misused.</exception>
    public Resolution(Metagrammar grammar, Resolution? earlier, Budget budget)
    {
        _grammar = grammar;
        _definitions = [.. grammar.Declarations.Where(FeatureSystem.Concerns)];
        var isSame =
            earlier is not null && earlier._definitions.Select(each => each.Text).SequenceEqual(_definitions.Select(each => each.Text));
        System = isSame ? earlier!.System : new FeatureSystem(_definitions, Attempt);
        var names = new HashSet<(DeclarationKind, string)>();
        var paradigms = grammar
            .Declarations.Select(each => each.Body)
            .OfType<ParadigmBody>()
            .ToLookup(body => body.Name!.Text, StringComparer.OrdinalIgnoreCase);
        foreach (var declaration in grammar.Declarations)
        {
            budget.Check();
            if (!(isSame && earlier!._byBody.TryGetValue(declaration.Body, out var statement)))
                statement = Resolve(declaration);
            _byBody[declaration.Body] = statement;
            if (statement is not null)
            {
                _statements.Add(statement);
                _declarations[statement] = declaration;
            }
            var kind = declaration.Kind == DeclarationKind.PsRule ? DeclarationKind.IdRule : declaration.Kind;
            if (declaration.Body.Name is { } name && !names.Add((kind, name.Text.ToUpperInvariant())))
                _errors.Add(grammar.At(declaration, name.Position, $"expected each name once, found {name.Text} again"));
            if (declaration.Body is WordBody or ParadigmBody)
                CheckAffixes(declaration, paradigms);
        }
        _errors.Throw();
    }

    public FeatureSystem System { get; }

    public List<T> All<T>()
        where T : Statement => [.. _statements.OfType<T>()];

    public Declaration DeclarationOf(Statement statement) => _declarations[statement];

    private Statement? Resolve(Declaration declaration)
    {
        Statement? statement = null;
        Attempt(declaration, () => statement = new Resolver(System, declaration).Resolve());
        return statement;
    }

    private void Attempt(Declaration declaration, Action work)
    {
        try
        {
            if (!_errors.IsFull)
                work();
        }
        catch (ParseException error)
        {
            _errors.Add(_grammar.At(declaration, error.Position.Pos, error.Message));
        }
    }

    private void CheckAffixes(Declaration declaration, ILookup<string, ParadigmBody> paradigms)
    {
        var entry = declaration.Body as WordBody;
        foreach (var name in entry is null ? ((ParadigmBody)declaration.Body).Affixes.Select(affix => affix.Next) : [entry.Paradigm])
        {
            if (name is not null && !paradigms.Contains(name.Text))
            {
                Complain(name, $"no paradigm {name.Text} is declared{Suggestions.Hint(name.Text, paradigms.Select(group => group.Key))}");
                return;
            }
        }
        if (entry is null || Array.TrueForAll(entry.Words, word => word.Irregular.Length == 0))
            return;
        var affixes = new List<AffixSyntax>(paradigms[entry.Paradigm?.Text ?? ""].SelectMany(body => body.Affixes));
        for (var i = 0; i < affixes.Count; i++)
            affixes.AddRange([.. paradigms[affixes[i].Next?.Text ?? ""].SelectMany(body => body.Affixes).Except(affixes)]);
        var known = affixes.Select(affix => affix.Name.Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (affix, _) in entry.Words.SelectMany(word => word.Irregular).Where(each => !known.Contains(each.Affix.Text)))
            Complain(
                affix,
                known.Count == 0 ? "irregular forms need `+ PARADIGM`" : $"expected an affix of the paradigm: {Phrases.Or([.. known])}");

        void Complain(Name name, string message)
        {
            if (!_errors.IsFull)
                _errors.Add(_grammar.At(declaration, name.Position, message));
        }
    }
}
