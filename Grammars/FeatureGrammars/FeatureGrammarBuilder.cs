using System.Text;

namespace LogicNlp.Grammars;

/// <summary>
/// Collects a feature grammar written in C#. Its rules are those of an .fcfg file, and each has its own copy of the variables.
/// </summary>
public sealed class FeatureGrammarBuilder
{
    private readonly List<(RuleSymbol Mother, RuleSymbol[] Daughters, SourceLine Site)> _rules = [];
    private readonly Dictionary<string, FeatureName> _featureNames = FeatureName.NewTable();
    private readonly Dictionary<Variable, FeatureVariable> _unnamed = [];
    private readonly Dictionary<string, FeatureVariable> _named = [];

    /// <summary>Adds <c>mother -&gt; daughters</c>. Variables that have the same name are one.</summary>
    /// <exception cref="ArgumentException">A feature's value is of a kind that feature structures do not have.</exception>
    /// <exception cref="LimitException">A formula has no reduced form.</exception>
    public void Rule(FeatureCategory mother, params Written<FeatureSymbol> daughters) =>
        _rules.Add((Symbol(mother), [.. daughters.SelectMany(Symbols)], daughters.Site));

    /// <summary>Makes a grammar of the rules. It starts from the mother of the first.</summary>
    /// <exception cref="SourceException">There is no rule.</exception>
    public FeatureGrammar Build(GrammarOptions? options = null)
    {
        if (_rules.Count == 0)
            throw new SourceException(new Diagnostic(Severity.Error, "expected at least one rule", nameof(FeatureGrammarBuilder)));
        var (text, productions) = (new StringBuilder(), new List<Production>());
        foreach (var (mother, daughters, _) in _rules)
        {
            productions.Add(new Production(mother, daughters, text.Length));
            text.Append(FormC.Of($"{Show(mother)} -> {string.Join(' ', daughters.Select(Show))}".ReplaceLineEndings(" "))).Append('\n');
        }
        var source = new SourceText(text.ToString(), nameof(FeatureGrammarBuilder)) { Sites = _rules.ConvertAll(rule => rule.Site) };
        return FeatureGrammar.Of(source, productions, new(_featureNames), null, Notation.Fcfg, options);
    }

    private static string Show(RuleSymbol symbol) => symbol.IsWord ? $"'{symbol.Name}'" : FeatureWriter.Write(symbol.Whole);

    private IEnumerable<RuleSymbol> Symbols(FeatureSymbol daughter) => daughter is FeatureCategory category
        ? [Symbol(category)]
        : Words.Split(daughter.Text).Select(word => new RuleSymbol(word, null));

    private RuleSymbol Symbol(FeatureCategory category) => new(category.Text, (FeatureList)Value(OpenPattern.Of(category.Features)));

    private FeatureValue Value(Term root) => Recursion.Run<Term, FeatureValue>(root, term => term switch
    {
        _ when OpenPattern.Features(term) is { } features => new(features.ConvertAll(feature => feature.Value), values =>
            new FeatureList([.. features.Zip(values, (feature, value) => new Feature(NameOf(feature.Name), value))])),
        _ when term.TryGetList(out var items) => new(items, values => new FeatureSequence(FeatureSequence.List) { Items = values }),
        _ => new(Simple(term)),
    });

    private FeatureValue Simple(Term term) => term switch
    {
        Variable { Name: { } name } => Named($"?{name}"),
        Variable variable => _unnamed.GetValueOrDefault(variable) ?? (_unnamed[variable] = new($"?_{_unnamed.Count + 1}")),
        Atom("true") => FeatureConstant.True,
        Atom("false") => FeatureConstant.False,
        Atom or IntegerTerm => new FeatureConstant(term),
        StringTerm(var text) => new FeatureConstant(text),
        ObjectTerm(Formula formula) when formula.Reduce() is var reduced =>
            new FeatureFormula(reduced, [.. Lambda.FreeNames(reduced.Body).Where(name => name[0] is '?' or '@').Select(Named)]),
        _ => throw new ArgumentException($"{ErrorMessages.Show(term)} cannot be the value of a feature."),
    };

    private FeatureVariable Named(string name) => _named.GetValueOrDefault(name) ?? (_named[name] = new FeatureVariable(name));

    private FeatureName NameOf(string text) =>
        _featureNames.GetValueOrDefault(text) ?? (_featureNames[text] = new FeatureName(text, _featureNames.Count));
}
