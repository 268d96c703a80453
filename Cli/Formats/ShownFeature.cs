namespace LogicNlp.Cli;

/// <summary>The one feature of the top category that is to be printed.</summary>
/// <param name="Path">Its name, or several with dots between them.</param>
/// <param name="Resolves">Whether pronouns get their referents.</param>
/// <param name="IsFirstOrder">Whether boxes become quantifiers.</param>
internal sealed record ShownFeature(string Path, bool Resolves = false, bool IsFirstOrder = false)
{
    public IEnumerable<string> Texts(Analysis analysis) => Resolves || IsFirstOrder || Scopings(ValueIn(analysis)) is not null
        ? Formulas(analysis).Select(formula => formula.ToString())
        : [new FeatureWriter(FeatureStyle.Display).Text(ValueIn(analysis), isBare: true)];

    /// <summary>A Cooper store gives each of its scopings, and a box each way to resolve its pronouns.</summary>
    public IEnumerable<Formula> Formulas(Analysis analysis)
    {
        var value = ValueIn(analysis);
        var formulas = Scopings(value) ?? [(value as FeatureFormula)?.Formula ?? throw Errors.Grammar($"the feature {Path} is no formula")];
        return formulas.SelectMany(Readings).Select(formula => IsFirstOrder ? formula.ToFirstOrder() : formula);
    }

    private static IEnumerable<Formula>? Scopings(FeatureValue value) =>
        value is FeatureList list && list["CORE"] is FeatureFormula core && list["STORE"] is FeatureSequence store
        && store.Items.All(item => item is FeatureFormula)
            ? core.Formula.Scopings(store.Items.Select(item => ((FeatureFormula)item).Formula))
            : null;

    // A pronoun that has no referent stays as it is.
    private IEnumerable<Formula> Readings(Formula formula) => Resolves ? formula.ResolvePronouns().DefaultIfEmpty(formula) : [formula];

    private FeatureValue ValueIn(Analysis analysis) => analysis.Tree.Features?.At(Path.Split('.'))
        ?? throw Errors.Grammar($"there is no feature {Path} to show in {Phrases.Excerpt(analysis.ValueText, 200)}");
}
