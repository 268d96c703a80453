using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Shows a category by its features' names, as text in NLTK's notation or as a term.</summary>
internal sealed class CategoryWriter(Layouts layouts)
{
    /// <summary>For example <c>NP[AGR=[NUM='sg'], +WH]/PP[]</c>.</summary>
    public string Text(Term category) => Convert(category, Write, constant => constant is Atom atom ? Quote(atom.Name) : constant.ToString(), Variables());

    /// <summary>For example <c>'NP'('AGR'=['NUM'=sg], 'WH'=true)</c>.</summary>
    public Term Term(Term category) => Convert<Term>(category, ToTerm, constant => constant is Atom { Name: ['\n', .. var name] } ? name.ToLowerInvariant() : constant, variable => variable);

    private static Func<Variable, string> Variables()
    {
        var names = new Dictionary<Variable, string>();
        return variable => names.TryGetValue(variable, out var name) ? name : names[variable] = $"?x{names.Count + 1}";
    }

    private static string Quote(string name) => name is ['\n', .. var special] ? special : Spelling.Quote(name, '\'');

    private static string Write(string? name, List<FeatureName> features, string[] values)
    {
        var type = features.IndexOf(FeatureName.Type);
        var text = new StringBuilder(name ?? (type < 0 ? "" : values[type].Trim('\''))).Append('[');
        var plain = Enumerable.Range(0, values.Length).Where(i => features[i].Number > FeatureName.Slash.Number);
        text.AppendJoin(", ", plain.Select(i => values[i] switch
        {
            "True" => $"+{features[i].Text}",
            "False" => $"-{features[i].Text}",
            var value => $"{features[i].Text}={value}",
        }));
        var slash = features.IndexOf(FeatureName.Slash);
        return text.Append(']').Append(slash < 0 ? "" : $"/{values[slash]}").ToString();
    }

    private static Term ToTerm(string? name, List<FeatureName> features, Term[] values)
    {
        Term[] pairs = [.. features.Select((feature, i) => Atoms.Equal[feature.Text, values[i]])];
        return name is null ? Logic.Term.List(pairs) : new Atom(name).Apply(pairs);
    }

    /// <summary>Leaves out the features that say nothing: a variable that occurs once, and an absent slash.</summary>
    private T Convert<T>(Term category, Func<string?, List<FeatureName>, T[], T> structure, Func<Term, T> constant, Func<Variable, T> variable)
    {
        // A cyclic category arrives as @(Template, Equations). The template shows it with a variable at each cycle.
        if (category is Compound { Name: "@", Items: [var template, var equations] })
            category = template is Variable ? equations.ListItems(out _).Find(equation => equation.GoalArguments[0] == template)!.GoalArguments[1] : template;
        TermWriter.RequireWritable(category, mostCells: 1 << 20);
        var uses = ClauseShape.CountVariables(category);
        return Recursion.Run<Part, T>(new Part(category, layouts.OfCategory(category.GoalName.Name), IsRoot: true), part =>
        {
            if (part.Value is not Compound compound)
                return new(part.Value is Variable open ? variable(open) : constant(part.Value));
            var shown = part.Layout!.Features.Where(feature => SaysSomething(feature, compound[part.Layout.PositionOf(feature)]))
                .OrderBy(feature => feature.Text, StringComparer.Ordinal).ToList();
            return new(
                shown.ConvertAll(feature => new Part(compound[part.Layout.PositionOf(feature)], layouts.OfValue(feature), IsRoot: false)),
                values => structure(part.IsRoot ? compound.Name : null, shown, values));
        });

        bool SaysSomething(FeatureName feature, Term value) =>
            value is Variable open ? uses[open] > 1 : feature != FeatureName.Slash || value != FeatureConstant.False.Term;
    }

    private sealed record Part(Term Value, Layout? Layout, bool IsRoot);
}
