namespace LogicNlp.Grammars;

/// <summary>Makes a chart's category of a callee's value. It gets those of the value's parts for which the rules have a feature.</summary>
internal static class CalleeCategories
{
    public static RuleSymbol Of(string name, Term value, Layouts? layouts)
    {
        if (layouts is null)
            return new RuleSymbol(name, FeatureList.Empty);
        var variables = new Dictionary<Variable, FeatureValue>();
        return new RuleSymbol(name, Structure(layouts.OfCategory(name), [(NamedParts.Whole, value), .. NamedParts.Of(value)], isTop: true));

        FeatureList Structure(Layout layout, List<(string Name, Term Value)> parts, bool isTop = false) =>
            new([
                .. from feature in layout.Features
                let index = parts.FindLastIndex(part => part.Name.Equals(feature.Text, StringComparison.OrdinalIgnoreCase))
                where index >= 0
                select new Feature(
                    feature,
                    isTop && index == 0 && layouts.OfValue(feature) is null ? Whole(value) : Part(feature, parts[index].Value)),
            ]);

        FeatureValue Part(FeatureName feature, Term part)
        {
            Layouts.RequireStack();
            if (part is StringTerm(var text))
                return new FeatureConstant(text);
            if (layouts.OfValue(feature) is { } layout && NamedParts.Pairs(part) is { } pairs)
                return Structure(layout, [.. pairs]);
            return Whole(part);
        }

        FeatureValue Whole(Term whole) => Recursion.Run<Term, FeatureValue>(whole, part => part switch
        {
            Variable open => new(variables.GetValueOrDefault(open) ?? (variables[open] = new FeatureVariable($"?x{variables.Count + 1}"))),
            Atom("true") => new(FeatureConstant.True),
            Atom("false") => new(FeatureConstant.False),
            _ when part.TryGetList(out var items) => new(items, values => new FeatureSequence(FeatureSequence.List) { Items = values }),
            Compound node => new(node.Items, values =>
                new FeatureSequence(FeatureSequence.Compound) { Items = [new FeatureConstant(node.Functor), .. values] }),
            _ => new(new FeatureConstant(part)),
        });
    }
}
