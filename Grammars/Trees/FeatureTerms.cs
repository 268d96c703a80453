namespace LogicNlp.Grammars;

/// <summary>Turns feature values into terms.</summary>
internal static class FeatureTerms
{
    /// <summary>
    /// A structure is a list of <c>Name=Value</c> and a sequence a list, with a variable where a cycle closes.
    /// For a C# caller, structures and formulas stay objects instead.
    /// </summary>
    public static Term Of(FeatureValue root, bool asObjects = false)
    {
        var known = new Dictionary<FeatureValue, Term>();
        return Recursion.Run<FeatureValue, Term>(root, value =>
        {
            if (!known.TryAdd(value, new Variable()) || value is FeatureVariable)
                return new(known[value]);
            return value switch
            {
                FeatureConstant constant => new(known[value] = constant.Plain),
                FeatureFormula formula => new(known[value] = asObjects ? new ObjectTerm(formula.Formula) : formula.Formula.ToTerm()),
                FeatureList list when asObjects => new(known[value] = new ObjectTerm(new FeatureStructure(list))),
                FeatureList list => new([.. list.Parts], parts =>
                    known[value] = Term.List(list.Features.Zip(parts, (feature, part) => Atoms.Equal[feature.Name.Text, part]))),
                FeatureSequence { Kind: FeatureSequence.Compound } => new([.. value.Parts], parts =>
                    known[value] = parts[0].GoalName.Apply(parts[1..])),
                _ => new([.. value.Parts], parts => known[value] = Term.List(parts)),
            };
        });
    }
}
