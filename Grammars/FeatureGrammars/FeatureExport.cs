using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Writes a feature grammar for NLTK, or as a DCG.</summary>
internal static class FeatureExport
{
    /// <param name="rules">The rules.</param>
    /// <param name="start">The start category.</param>
    /// <param name="placeOf">Where a rule was written, for one that NLTK cannot read.</param>
    public static string ToFcfg(List<Production> rules, RuleSymbol start, Func<Production, Diagnostic> placeOf)
    {
        // A .cfg file allows more in a name than an .fcfg file does.
        var names = Rename(
            rules,
            name => (name.All(NltkReader.IsTypeCharacter) && !name.StartsWith('-')) || name is ['?', _, ..],
            name => string.Concat(name.Select((c, i) => NltkReader.IsTypeCharacter(c) && (i, c) != (0, '-') ? c : '_')));
        var text = new StringBuilder($"% start {Symbols(new Production(start, [], 0)).Single()}\n");
        foreach (var rule in rules)
        {
            if (BeyondNltk(rule) is { } what)
                throw new SourceException(placeOf(rule) with { Message = $"NLTK cannot read {what}" });
            var symbols = Symbols(rule).ToList();
            text.AppendJoin(' ', [symbols[0], "->", .. symbols[1..]]).Append('\n');
        }
        return text.ToString();

        IEnumerable<string> Symbols(Production rule)
        {
            var renaming = NltkVariables(rule);
            return rule.Daughters.Prepend(rule.Mother).Select(symbol =>
                Show(symbol.IsWord ? symbol : symbol with { Name = names[symbol.Name] }, renaming));
        }
    }

    private static string Show(RuleSymbol symbol, Dictionary<string, string> renaming)
    {
        if (symbol.IsWord)
            return symbol.Name.Contains('\'', StringComparison.Ordinal) ? $"\"{symbol.Name}\"" : $"'{symbol.Name}'";
        if (symbol.Features!.Features.Length == 0 && symbol.Name != "" && FeatureWriter.IsNltkName(symbol.Name))
            return symbol.Name;
        var whole = symbol.Name.StartsWith('?')
            ? new FeatureList([new Feature(FeatureName.Type, new FeatureVariable(symbol.Name)), .. symbol.Features.Features])
            : symbol.Whole;
        return new FeatureWriter(FeatureStyle.Source) { Renaming = renaming }.Text(whole);
    }

    /// <summary>New names for the rule's variables that NLTK would refuse: it takes only ASCII, and no digit first.</summary>
    private static Dictionary<string, string> NltkVariables(Production rule)
    {
        var names = ValuesOf(rule).OfType<FeatureVariable>().Select(variable => variable.Name)
            .Concat(Layouts.Categories(rule).Select(category => category.Name))
            .Where(name => name.StartsWith('?'))
            .ToHashSet();
        var refused = names.Where(name =>
            name is not [_, not (>= '0' and <= '9'), ..] || !name[1..].All(c => char.IsAsciiLetterOrDigit(c) || c == '_'));
        var unused = Enumerable.Range(1, int.MaxValue).Select(number => $"?v{number}").Where(name => !names.Contains(name));
        return refused.Order(StringComparer.Ordinal).Zip(unused).ToDictionary();
    }

    private static string? BeyondNltk(Production rule)
    {
        if (Array.Find(rule.Daughters, symbol => symbol.IsWord && !IsNltkWord(symbol.Name)) is { } word)
            return word.Name == "" ? "an empty word" : $"the word {Phrases.Quote(word.Name)}, since its words have no escapes";
        var features = ValuesOf(rule).OfType<FeatureList>().SelectMany(list => list.Named);
        return features.FirstOrDefault(feature => feature.Name.Text is ['*', .., '*'] or "*") is { } special
            ? $"the feature {special.Name.Text}, since names between stars are its own"
            : null;
    }

    private static bool IsNltkWord(string word) =>
        word != "" && !word.AsSpan().ContainsAny('\n', '\r')
            && !(word.Contains('\'', StringComparison.Ordinal) && word.Contains('"', StringComparison.Ordinal));

    private static IEnumerable<FeatureValue> ValuesOf(Production rule) =>
        Layouts.Categories(rule).SelectMany(category => category.Features!.Closure());

    /// <summary>
    /// Each feature becomes an argument. The first rule is for a new start symbol, and left-recursive nonterminals are tabled.
    /// </summary>
    public static string ToProlog(ChartGrammar grammar, RuleSymbol start)
    {
        // Quoted capitals, or a suffix, keep clear of every Prolog's built-ins.
        var names = Rename(grammar.Productions, name => name is [>= 'A' and <= 'Z', ..], name => name + "_");
        using var store = new Store();
        var encoder = grammar.Layouts is { } layouts ? new FeatureEncoder(layouts, store) : null;
        var outline = grammar.Outline;
        var program = new ProgramBuilder();
        var arities = grammar.Names.ConvertAll(name => grammar.Layouts?.OfCategory(name).Features.Count ?? 0);
        foreach (var category in Enumerable.Range(0, outline.Categories))
        {
            var indicator = new Compound("//", names[grammar.Names[category]], arities[category]);
            if (!outline.RulesOf.Contains(category))
                program.Add(Atoms.Neck[new Compound("dynamic", Atoms.Slash[indicator[0], arities[category] + 2])]);
            else if (outline.IsLeftRecursive(category))
                program.Table(indicator);
        }
        var top = Terms(new Production(start, [], 0))[0];
        program.Add(Atoms.GrammarArrow[new Compound("start", top), top]);
        foreach (var parts in grammar.Productions.GroupBy(rule => rule.Mother.Name).SelectMany(group => group).Select(Terms))
            program.Add(Atoms.GrammarArrow[parts[0], parts.Count == 1 ? Atoms.Nil : Goals.And(parts[1..])]);
        return program.ToString();

        List<Term> Terms(Production rule)
        {
            store.HeapTop = Cells.Size;
            encoder?.NextRule();
            RuleSymbol[] symbols = [rule.Mother, .. rule.Daughters];
            var cells = store.NewList([.. symbols.Select(symbol => symbol.IsWord || encoder is null ? Cells.Nil : encoder.Build(symbol))]);
            if (
                !store.IsAcyclic(cells)
                || Layouts.Categories(rule).Any(category => category.Features!.Closure().Any(value => value.IsComputed)))
                throw new SourceException(
                    grammar.Source.At(rule.Position, "a DCG cannot express a formula, a set, a concatenation or a cyclic structure"));
            return
            [
                .. symbols.Zip(store.Export(cells, out _).ListItems(out _), (symbol, term) =>
                    symbol.IsWord
                        ? Term.List([symbol.Name])
                        : new Atom(names[symbol.Name]).Apply([
                            .. term.GoalArguments.Take(arities[grammar.SymbolOfCategory(symbol.Name)]).Select(Readable),
                        ])),
            ];
        }
    }

    private static Term Readable(Term value) => Recursion.Run<Term, Term>(value, term => term switch
            {
                Compound { Name: ['$', .. var name] } node => new(node.Items, parts =>
                    new Atom(string.Concat(name.TakeWhile(char.IsAsciiLetter))).Apply(parts)),
                Compound node => new(node.Items, node.Functor.Apply),
                Atom { Name: "true" or "false" or "none" } word => new(new Compound("string", word)),
                _ => new(term is Atom ? new FeatureConstant(term).Plain : term),
            });

    /// <summary>Gives each category a name of its own: the one that it has if that will do, and otherwise a respelling.</summary>
    private static Dictionary<string, string> Rename(List<Production> rules, Func<string, bool> willDo, Func<string, string> respell)
    {
        var names = rules.SelectMany(Layouts.Categories).Select(category => category.Name).Distinct().ToList();
        var taken = names.Where(willDo).ToHashSet();
        return names.ToDictionary(
            name => name,
            name =>
                willDo(name)
                    ? name
                    : Enumerable.Range(2, names.Count).Select(n => respell(name) + n).Prepend(respell(name)).First(taken.Add));
    }
}
